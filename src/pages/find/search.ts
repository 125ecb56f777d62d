import { Problem, quote, quoteAll } from '../../core/problem.js'
import { doubtOfScripts } from '../absence/scripted.js'
import { Page } from '../tree/page.js'
import type { Keys } from './candidate.js'
import { isLarge } from './candidates.js'
import { bestReading } from './check.js'
import { COST } from './cost.js'
import { isPartOfName } from './name-digits.js'
import { distanceOfLabel, figuresAt, nameSpot, type SpotName } from './naming.js'
import { SUMMARY } from './prominence.js'
import { sightingsIn, sightingsInCode } from './sightings.js'
import { markSpots, type Marked } from './spots.js'
import { printedOf, Target } from './target.js'
import { OUTCOME } from './wording.js'

export interface FoundPlace {
  readonly keys: Keys
  /** What the reading gives on this page. */
  readonly value: number
  /** Its label, or its row and column. */
  readonly name: string
  /** Names alone do not lead to the figure, so some step of the reading counts places. */
  readonly isPositional: boolean
}

export interface FoundPlaces {
  /** The likeliest place first. */
  readonly places: readonly [FoundPlace, ...FoundPlace[]]
  /** How many more places have the number. */
  readonly unlisted: number
  /** The names of the places that are about as likely as the first, its own included. Empty if it stands out. */
  readonly rivals: readonly string[]
}

interface Ranked extends Omit<FoundPlace, 'name'> {
  readonly name: SpotName
  /** Lower for a place that a reader is more likely to mean. */
  readonly rank: number
  /** Orders places that are about as likely: higher for a reading that may break, or that reads a detail. */
  readonly handicap: number
  readonly labelDistance: number
}

/** Less than what sets a hidden figure, or one that is printed otherwise, apart from one in sight. */
const ABOUT_EQUAL = 3

const placesListedFor = (page: Page): number => (isLarge(page) ? 3 : 9)

function goesByPosition({ pick, row, select = '', json = '', match = '' }: Keys): boolean {
  const counts = select.includes('-of-type') || /\[-?\d+\]/.test(json) || /\)\{\d+\}/.test(match)
  return counts || !!pick || row === 'first' || row === 'last'
}

/** A row named "CartTest" tells of one item. "Total" and "Failed" tell of the run. */
function isOfOneItem({ row = 'last', column }: Keys): boolean {
  return column !== undefined && row !== 'last' && !SUMMARY.test(row) && !OUTCOME.test(row.replace(/s?:?$/, ''))
}

function nearestFigures(page: Page, target: Target): string {
  const gaps = new Map<string, number>()
  for (const sighting of sightingsIn(page, text => /\d/.test(text))) {
    const printed = printedOf(sighting)
    if (!gaps.has(printed) && !isPartOfName(sighting)) gaps.set(printed, target.gapTo(sighting))
  }
  const nearest = [...gaps].filter(([, gap]) => !Number.isNaN(gap)).sort(([, a], [, b]) => a - b)
  if (nearest.length === 0) return 'It has no figures at all.'
  return `The nearest figures on it are ${quoteAll(nearest.slice(0, 8).map(([printed]) => printed))}.`
}

function notOnPage(page: Page, target: Target): Problem {
  const scripts = doubtOfScripts(page, {})
  const advice = scripts?.isSure
    ? `: ${scripts.cause}`
    : '. Type it as the page shows it. Digits in a name or in program code are no figure, and one that a script works out is not in the file.'
  return new Problem(`${quote(target.typed)} is not on the page${advice}`, nearestFigures(page, target))
}

async function rankPlaces(page: Page, { twin, spots }: Marked, label: string | undefined): Promise<Ranked[]> {
  const labelled = label === undefined ? [] : await figuresAt(twin, { label })
  const found: Ranked[] = []
  for (const spot of spots) {
    if (found.filter(({ labelDistance }) => labelDistance === 0).length >= placesListedFor(page)) break
    const isLabelled = labelled.some(({ text }) => text.includes(spot.marker))
    const best = await bestReading(page, twin, spot, isLabelled ? label : undefined)
    if (!best) continue
    const { keys, cost } = best
    const name = await nameSpot(twin, spot, keys)
    const distance = label === undefined || isLabelled ? 0 : distanceOfLabel(label, name)
    found.push({
      ...{ keys, name, value: spot.value, rank: spot.rank, isPositional: goesByPosition(keys) },
      handicap: (cost >= COST.position ? 6 : cost >= COST.end ? 1 : 0) + (isOfOneItem(keys) ? 1.5 : 0),
      // Where "Failures" has a figure of its own, "Expected failures" is not meant.
      labelDistance: distance === 2 && labelled.length > 0 ? Infinity : distance
    })
  }
  return found.sort((a, b) => a.rank + a.handicap - b.rank - b.handicap)
}

async function notUnderLabel(page: Page, { typed }: Target, label: string, found: readonly Ranked[]): Promise<Problem> {
  const own = (await figuresAt(page, { label })).map(({ text }) => text)
  const names = found.map(({ name }) => name.shown).filter(Boolean)
  return new Problem(
    `no ${quote(typed)} on the page has the label ${quote(label)}. If the report leaves out a figure that is 0, run \`find\` on one that has it.`,
    [
      own.length > 0 && `That label has ${quoteAll(own, 6)}.`,
      names.length > 0 && `The number stands at ${quoteAll(names)}.`
    ]
      .filter(Boolean)
      .join(' ')
  )
}

/** Checked readings for the places where a number stands on a page; with `label`, for those that it names. */
export async function findNumber(page: Page, typed: string, label?: string): Promise<FoundPlaces> {
  const target = new Target(typed, label)
  const [inWords, another] = label !== undefined && typed.trim() === '0' ? await figuresAt(page, { label }) : []
  if (inWords?.saysNone && !another)
    return { places: [{ keys: { label }, value: 0, name: label ?? '', isPositional: false }], unlisted: 0, rivals: [] }

  const copy = await Page.of(page.name, page.bytes)
  let marked = await markSpots(page, copy, target, sightingsIn(copy, target.mayBeIn))
  if (marked.count === 0) marked = await markSpots(page, copy, target, sightingsInCode(copy, target.mayBeIn))
  if (marked.count === 0) throw notOnPage(page, target)

  const ranked = await rankPlaces(page, marked, label)
  const closest = Math.min(...ranked.map(({ labelDistance }) => labelDistance))
  if (label !== undefined && closest === Infinity) throw await notUnderLabel(page, target, label, ranked)
  const fitting = ranked.filter(({ labelDistance }) => labelDistance === closest).slice(0, placesListedFor(page))
  const [first, ...others] = fitting.map(place => ({ ...place, name: place.name.shown }))
  if (!first) {
    throw new Problem(
      `${quote(typed)} is on the page, but no reading reaches it. Write one with \`select\` and \`match\`.`,
      nearestFigures(page, target)
    )
  }
  const rivals = [first, ...others].filter(({ rank }) => rank < first.rank + ABOUT_EQUAL).map(({ name }) => name)
  const unlisted = label === undefined ? marked.count - fitting.length : 0
  return { places: [first, ...others], unlisted, rivals: rivals.length > 1 ? rivals : [] }
}
