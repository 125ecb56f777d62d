import { append, cached, groupBy, isAmongSorted } from '../../core/collections.js'
import type { Source } from '../types.js'
import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import type { Quantity } from '../../core/numbers/parse.js'
import { Page } from '../tree/page.js'
import { asProblem, Problem } from '../../core/problem.js'
import { inBaseUnit } from '../keys/quantities.js'
import { readQuantities, type Quantities } from '../keys/reading.js'
import { needsOf, readSource } from '../keys/source.js'
import { dependsOnTheEnd, isCutOff, STILL_WRITING, type WhenUnended } from '../keys/unfinished.js'

export type FileReading = Quantities | Problem

const LONG_LIST = 100

/** Opens a file when it is first asked for, reads it for every measure that names it, and lets the page go. */
export class FileReader {
  readonly notes: Note[] = []
  private readonly outcomes = new Map<string, Promise<Map<Source, FileReading>>>()
  /** By file name, the sources of short lists of files. */
  private readonly readers = new Map<string, Source[][]>()
  /** Of thousands of dated files few are opened, so long lists are searched and not indexed. */
  private readonly longLists: { names: readonly string[]; sources: Source[] }[] = []

  constructor(
    private readonly directory: string,
    /** Each list is sorted. */
    namesBySource: ReadonlyMap<Source, readonly string[]>,
    private readonly whenUnended: WhenUnended
  ) {
    for (const [names, entries] of groupBy(namesBySource, ([, list]) => list)) {
      const sources = entries.map(([source]) => source).filter(({ size }) => !size)
      if (names.length > LONG_LIST) this.longLists.push({ names, sources })
      else for (const name of names) append(this.readers, name, sources)
    }
  }

  async read(name: string, source: Source): Promise<FileReading> {
    const outcome = source.size
      ? await (await import('./size.js')).readSize(name, this.directory, source).catch(asProblem)
      : ((await cached(this.outcomes, name, () => this.readForAll(name))).get(source) ?? new Map())
    return outcome instanceof Problem ? outcome.at(name) : outcome
  }

  private async readForAll(name: string): Promise<Map<Source, FileReading>> {
    const ofLongLists = this.longLists.filter(({ names }) => isAmongSorted(name, names)).map(({ sources }) => sources)
    const sources = [...(this.readers.get(name) ?? []), ...ofLongLists].flat()
    try {
      const page = await Page.open(name, this.directory, needsOf(sources.flatMap(({ values }) => [...values.values()])))
      return await page.read(async whole => {
        const isShort = isCutOff(whole, this.whenUnended)
        const outcomes = new Map<Source, FileReading>()
        for (const source of sources) outcomes.set(source, await readWith(whole, source, isShort).catch(keepProblem))
        if (isShort) this.notes.push(warning(`${name} stops inside an element, and may be cut off. ${STILL_WRITING}`))
        return outcomes
      })
    } catch (error) {
      return new Map(sources.map(source => [source, asProblem(error)]))
    }
  }
}

/** `green: 2` must not be held against a page that says `1.5 s` one day and `900 ns` the next. */
function inPlainUnit(quantity: Quantity): Quantity {
  const converted = inBaseUnit(quantity)
  if (converted.value === quantity.value) return converted
  throw new Problem(
    `the figure is in ${quantity.unit}, and the rules are bare numbers. Set \`unit\` to say what they are in.`
  )
}

async function readWith(page: Page, source: Source, isShort: boolean): Promise<Quantities> {
  if (isShort && [...source.values.values()].some(dependsOnTheEnd)) {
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
