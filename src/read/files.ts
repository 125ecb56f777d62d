import { from, lastValueFrom, map, mergeMap, toArray } from 'rxjs'
import { append, cached, groupBy } from '../collections.js'
import type { Reading, Source } from '../config/types.js'
import { warning } from '../measure.js'
import type { Note } from '../model.js'
import type { Quantity } from '../numbers/parse.js'
import { Page } from '../page/page.js'
import { asProblem, Problem } from '../problem.js'
import { inBaseUnit } from './quantities.js'
import { readQuantities, type Quantities } from './reading.js'
import { needsOf, readSource } from './source.js'

export type Outcome = Quantities | Problem

/** What to make of a page that has no end tag: pages written by hand often lack one, but so do unfinished ones. */
export type WhenUnended = 'warn' | 'refuse' | 'refuse if cut off'

const FILES_AT_ONCE = 4
const STILL_WRITING = 'If it is still being written, set `wait`.'

/** Runs `work` on a few items at a time. The answers keep the items' order. */
export function inTurns<Item, Answer>(
  items: readonly Item[],
  work: (item: Item) => Promise<Answer>
): Promise<Answer[]> {
  return lastValueFrom(
    from(items).pipe(
      mergeMap(async (item, index) => ({ index, answer: await work(item) }), FILES_AT_ONCE),
      toArray(),
      map(answers => answers.sort((a, b) => a.index - b.index).map(({ answer }) => answer))
    )
  )
}

/** Opens a file when it is first asked for, reads it for every measure that names it, and lets the page go. */
export class FileReader {
  readonly notes: Note[] = []
  private readonly outcomes = new Map<string, Promise<Map<Source, Outcome>>>()
  /** By file name, the groups of sources that share a list of files. */
  private readonly readers = new Map<string, Source[][]>()

  constructor(
    private readonly directory: string,
    namesBySource: ReadonlyMap<Source, readonly string[]>,
    private readonly whenUnended: WhenUnended
  ) {
    for (const [names, entries] of groupBy(namesBySource, ([, list]) => list)) {
      const sources = entries.map(([source]) => source)
      for (const name of names) append(this.readers, name, sources)
    }
  }

  async read(name: string, source: Source): Promise<Outcome> {
    const outcome = (await cached(this.outcomes, name, () => this.readForAll(name))).get(source) ?? new Map()
    return outcome instanceof Problem ? outcome.at(name) : outcome
  }

  private async readForAll(name: string): Promise<Map<Source, Outcome>> {
    const sources = this.readers.get(name)?.flat() ?? []
    try {
      const page = await Page.open(name, this.directory, needsOf(sources.flatMap(({ values }) => [...values.values()])))
      return await page.read(async whole => {
        const isCutOff = this.checkEnd(whole)
        const outcomes = new Map<Source, Outcome>()
        for (const source of sources) outcomes.set(source, await readWith(whole, source, isCutOff).catch(keepProblem))
        if (isCutOff) this.notes.push(warning(`${name} stops inside an element, and may be cut off. ${STILL_WRITING}`))
        return outcomes
      })
    } catch (error) {
      return new Map(sources.map(source => [source, asProblem(error)]))
    }
  }

  private checkEnd(page: Page): boolean {
    // A fragment has no end tag to wait for, so only an open element shows that more is to come.
    const isOpenFragment =
      this.whenUnended !== 'warn' &&
      !page.bytes.includes('</html') &&
      !page.bytes.includes('</body') &&
      page.stopsInsideElement
    if (!page.lacksEnd && !isOpenFragment) return false
    const isCutOff = this.whenUnended === 'refuse' || page.stopsInsideElement
    if (!isCutOff || this.whenUnended === 'warn') return isCutOff
    throw new Problem(
      'the page was still unfinished when the wait ran out. Check the step that writes it, or raise `wait`.'
    )
  }
}

function dependsOnTheEnd({ pick = 'single', row, each, optional, default: fallback }: Reading): boolean {
  const takesOne = pick === 'single' || pick === 'first' || typeof pick === 'number'
  return !takesOne || row === 'last' || each !== undefined || !!optional || !!fallback
}

/** `green: 2` must not be held against a page that says `1.5 s` one day and `900 ns` the next. */
function inPlainUnit(quantity: Quantity): Quantity {
  const converted = inBaseUnit(quantity)
  if (converted.value === quantity.value) return converted
  throw new Problem(
    `the figure is in ${quantity.unit}, and the rules are bare numbers. Set \`unit\` to say what they are in.`
  )
}

async function readWith(page: Page, source: Source, isCutOff: boolean): Promise<Quantities> {
  if (isCutOff && [...source.values.values()].some(dependsOnTheEnd)) {
    throw new Problem(
      `the page stops inside an element, so matches may be missing. Check the step that writes it. ${STILL_WRITING}`
    )
  }
  const plain = source.hasBareRules ? source.values.get('') : undefined
  return plain ? readQuantities(page, plain, inPlainUnit) : readSource(page, source)
}

function keepProblem(error: unknown): Problem {
  if (error instanceof Problem) return error
  throw error
}
