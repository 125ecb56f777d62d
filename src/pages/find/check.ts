import type { Reading } from '../types.js'
import { MIB } from '../../core/limits.js'
import type { Page } from '../tree/page.js'
import { unlessRefused } from '../keys/refusal.js'
import { locate } from '../keys/locate.js'
import { readQuantities } from '../keys/reading.js'
import type { Candidate, Keys } from './candidate.js'
import { candidatesFor } from './candidates.js'
import { cheapestFirst, COST } from './cost.js'
import { surroundingsOf } from './patterns.js'
import type { Spot } from './spots.js'

/** Each trial may pass over the whole page, so a large page gets fewer. */
const trialsFor = (page: Page): number => Math.max(25, Math.min(300, Math.floor((60 * MIB) / page.bytes.length)))

function readingOf({ match, ...keys }: Keys): Reading {
  return { ...keys, match: match === undefined ? undefined : new RegExp(match, 'gm') }
}

/** Whether the cells that a reading finds all lie in one row, where a template fixes their order. */
async function findsOneRow(twin: Page, keys: Keys): Promise<boolean> {
  if (keys.row === undefined && keys.column === undefined) return false
  const { matches } = await locate(twin, { ...keys, match: undefined, attribute: undefined })
  return new Set([...matches].map(({ element }) => element?.parent)).size === 1
}

/** The same reading, told which of its matches to take. */
async function picking(twin: Page, { keys, cost }: Candidate, index: number, count: number): Promise<Candidate> {
  if (await findsOneRow(twin, keys)) return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.sentence + 1 }
  if (index === 0) return { keys: { ...keys, pick: 'first' }, cost: cost + COST.end }
  if (index === count - 1) return { keys: { ...keys, pick: 'last' }, cost: cost + COST.end }
  return { keys: { ...keys, pick: index + 1 }, cost: cost + COST.position }
}

/** The cheapest reading that gives the spot's value on the page, and takes it from that very spot. `label` is the user's own for it. */
export async function bestReading(page: Page, twin: Page, spot: Spot, label?: string): Promise<Candidate | undefined> {
  const givesValue = async ({ keys }: Candidate): Promise<boolean> =>
    (await readQuantities(page, readingOf(keys))).get('')?.value === spot.value
  const attempt = async (candidate: Candidate): Promise<Candidate | undefined> => {
    // With a `pick`, all cells under one header are matches, and a position must count them all.
    const matches = [...(await locate(twin, { ...readingOf(candidate.keys), pick: 'first' })).matches]
    const index = matches.findIndex(({ text }) => text.includes(spot.marker))
    if (index < 0 || (candidate.keys.pick && index > 0)) return undefined
    // A figure that is read without its unit goes wrong when 900 ms becomes 1.2 s.
    const dropsUnit = spot.printsScale && !surroundingsOf(matches[index]?.text ?? '', spot)?.unit
    const priced = { ...candidate, cost: candidate.cost + (dropsUnit ? COST.position : 0) }
    return matches.length === 1 || candidate.keys.pick ? priced : picking(twin, priced, index, matches.length)
  }
  const asTyped: Candidate[] = label === undefined ? [] : [{ keys: { label }, cost: COST.sentence }]
  const distinct = new Map(
    cheapestFirst([...candidatesFor(twin, spot), ...asTyped])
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
