import type { Reading } from '../config/types.js'
import { MIB } from '../limits.js'
import type { Page } from '../page/page.js'
import { Problem } from '../problem.js'
import { locate } from '../read/locate.js'
import type { Match } from '../read/match.js'
import { readQuantities } from '../read/reading.js'
import type { Candidate, Keys } from './candidate.js'
import { candidatesFor } from './candidates.js'
import { cheapestFirst, COST } from './cost.js'
import type { Spot } from './spots.js'

/** Each trial may pass over the whole page, so a large page gets fewer. */
const trialsFor = (page: Page): number => Math.max(25, Math.min(300, Math.floor((60 * MIB) / page.bytes.length)))

function readingOf({ match, ...keys }: Keys): Reading {
  return { ...keys, match: match === undefined ? undefined : new RegExp(match, 'gm') }
}

async function unlessRefused<Answer>(attempt: () => Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await attempt()
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}

/** The same reading, told which of its matches to take. */
function picking({ keys, cost }: Candidate, matches: readonly Match[], index: number): Candidate {
  const row = matches[0]?.element?.parent
  const isOneRow = row && 'name' in row && row.name === 'tr' && matches.every(match => match.element?.parent === row)
  if (isOneRow) return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.nearbyText }
  if (index === 0) return { keys: { ...keys, pick: 'first' }, cost: cost + COST.end }
  if (index === matches.length - 1) return { keys: { ...keys, pick: 'last' }, cost: cost + COST.end }
  return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.position }
}

/** The cheapest reading that gives the spot's value on the page, and takes it from that very spot. */
export async function bestReading(page: Page, twin: Page, spot: Spot): Promise<Candidate | undefined> {
  const givesValue = async ({ keys }: Candidate): Promise<boolean> =>
    (await readQuantities(page, readingOf(keys))).get('')?.value === spot.value
  const attempt = async (candidate: Candidate): Promise<Candidate | undefined> => {
    const matches = [...(await locate(twin, readingOf(candidate.keys))).matches]
    const index = matches.findIndex(({ text }) => text.includes(spot.marker))
    if (index < 0 || (candidate.keys.pick && index > 0)) return undefined
    return matches.length === 1 || candidate.keys.pick ? candidate : picking(candidate, matches, index)
  }
  const distinct = new Map(
    cheapestFirst(candidatesFor(twin, spot))
      .reverse()
      .map(candidate => [JSON.stringify(candidate.keys), candidate])
  )
  const all = cheapestFirst([...distinct.values()].reverse())
  const trials = trialsFor(page)
  const lastResorts = all.slice(trials).filter(({ keys }) => keys.select && !keys.label && !keys.row && !keys.column)
  let best: Candidate | undefined
  for (const { keys, cost } of [...all.slice(0, trials), ...lastResorts.slice(0, 5)]) {
    if (best && cost >= best.cost) break
    const found = await unlessRefused(() =>
      attempt({ keys: { ...keys, decimal: spot.decimal, unit: spot.unit }, cost })
    )
    if (found && found.cost < (best?.cost ?? Infinity) && (await unlessRefused(() => givesValue(found)))) best = found
  }
  return best
}
