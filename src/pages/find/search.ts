import { Page } from '../tree/page.js'
import { Problem, quote, quoteAll } from '../../core/problem.js'
import type { Keys } from './candidate.js'
import { isLarge } from './candidates.js'
import { bestReading } from './check.js'
import { COST } from './cost.js'
import { sightingsIn, sightingsInCode } from './sightings.js'
import { markSpots, type Marked } from './spots.js'
import { printedOf, Target } from './target.js'

export interface FoundPlace {
  readonly keys: Keys
  /** What the reading gives on this page. */
  readonly value: number
  /** Names alone do not lead to the figure, so some step of the reading counts places. */
  readonly isPositional: boolean
}

export interface FoundPlaces {
  /** The likeliest place first. */
  readonly places: readonly [FoundPlace, ...FoundPlace[]]
  /** How many more places have the number. */
  readonly unlisted: number
}

const placesListedFor = (page: Page): number => (isLarge(page) ? 3 : 9)

function goesByPosition({ pick, row, select = '', json = '', match = '' }: Keys): boolean {
  const counts = select.includes('-of-type') || /\[-?\d+\]/.test(json) || /\)\{\d+\}/.test(match)
  return counts || !!pick || row === 'first' || row === 'last'
}

function nearestFigures(page: Page, target: Target): string {
  const gaps = new Map<string, number>()
  for (const sighting of sightingsIn(page, text => /\d/.test(text))) {
    const printed = printedOf(sighting)
    if (!gaps.has(printed)) gaps.set(printed, target.gapTo(sighting))
  }
  const nearest = [...gaps].filter(([, gap]) => !Number.isNaN(gap)).sort(([, a], [, b]) => a - b)
  if (nearest.length === 0) return 'It has no figures at all.'
  return `The nearest figures on it are ${quoteAll(nearest.slice(0, 8).map(([printed]) => printed))}.`
}

async function findPlaces(page: Page, { twin, spots }: Marked): Promise<FoundPlace[]> {
  const found: (FoundPlace & { rank: number })[] = []
  for (const spot of spots) {
    if (found.length >= placesListedFor(page)) break
    const best = await bestReading(page, twin, spot)
    if (!best) continue
    const fragility = best.cost >= COST.position ? 6 : best.cost >= COST.end ? 1 : 0
    found.push({
      keys: best.keys,
      value: spot.value,
      isPositional: goesByPosition(best.keys),
      rank: spot.rank + fragility
    })
  }
  return found.sort((a, b) => a.rank - b.rank)
}

/** Checked readings for the places where a number stands on a page. */
export async function findNumber(page: Page, typed: string): Promise<FoundPlaces> {
  const target = new Target(typed)
  const copy = await Page.of(page.name, page.bytes)
  let marked = await markSpots(page, copy, target, sightingsIn(copy, target.mayBeIn))
  if (marked.count === 0) marked = await markSpots(page, copy, target, sightingsInCode(copy, target.mayBeIn))
  if (marked.count === 0) {
    throw new Problem(
      `${quote(typed)} is not on the page. Type it as the page shows it; a figure that a script works out is not in the file.`,
      nearestFigures(copy, target)
    )
  }
  const [first, ...others] = await findPlaces(page, marked)
  if (!first) {
    throw new Problem(
      `${quote(typed)} is on the page, but no reading reaches it. Write one with \`select\` and \`match\`.`,
      nearestFigures(page, target)
    )
  }
  return { places: [first, ...others], unlisted: marked.count - others.length - 1 }
}
