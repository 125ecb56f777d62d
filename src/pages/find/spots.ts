import { isText } from 'domhandler'
import { Page } from '../tree/page.js'
import { elementsIn } from '../tree/text.js'
import { isPartOfName } from './name-digits.js'
import { wordsNear } from './nearby-words.js'
import { INCIDENTAL, isDeepInList, visibilityPenalties } from './prominence.js'
import type { Data, Home, Sighting } from './sightings.js'
import { printedOf, type TakenFigure, type Target } from './target.js'

const MOST_SPOTS = 30

/** A place where the number stands. In the twin, `marker` stands there instead, and nowhere else. */
export interface Spot extends TakenFigure {
  readonly home: Home
  readonly printed: string
  readonly marker: string
  /** Lower for the places that a reader is more likely to mean. */
  readonly rank: number
}

export interface Marked {
  /** A copy of the page, which shows whether a reading takes its value from a spot or only happens to agree. */
  readonly twin: Page
  readonly spots: readonly Spot[]
  /** All places, also those that were not marked. */
  readonly count: number
}

function markerPrefix(page: Page): string {
  let prefix = 7_351_937
  while (page.source.includes(String(prefix))) prefix += 7
  return String(prefix)
}

function writeBack({ documents, element, attribute, variable }: Data): void {
  const lead = variable || documents.length > 1 ? `${variable ?? 'data'} = ` : ''
  const text = documents.map(document => lead + JSON.stringify(document)).join('\n')
  const node = element?.children.find(isText)
  if (element && attribute) element.attribs[attribute] = text
  else if (node) node.data = text
}

async function twinFrom(copy: Page, homes: readonly Home[]): Promise<Page> {
  const changed = new Set(homes.flatMap(home => (home.kind === 'json' ? [home.data] : [])))
  changed.forEach(writeBack)
  if (copy.kind === 'html' || copy.kind === 'xml') return copy
  // These kinds are read from their source, not from a tree.
  const [data] = changed
  const [holder] = data ? [] : elementsIn(copy.root)
  const source = data ? JSON.stringify(data.documents[0]) : holder?.children.find(isText)?.data
  return Page.of(copy.name, Buffer.from(`\ufeff${source}`))
}

/** Marks the likeliest of the sightings in `copy` that are the target. */
export async function markSpots(page: Page, copy: Page, target: Target, seen: Iterable<Sighting>): Promise<Marked> {
  const alike: { sighting: Sighting; likeness: TakenFigure; labelWords: number }[] = []
  let passedOver = 0
  for (const sighting of seen) {
    const likeness = target.likenessOf(sighting, page)
    if (!likeness || isPartOfName(sighting)) continue
    const labelWords = target.label === undefined ? 0 : wordsNear(sighting, target.label)
    if (alike.length > MOST_SPOTS && labelWords === 0 && isDeepInList(sighting)) passedOver++
    else alike.push({ sighting, likeness, labelWords })
  }
  const penalties = visibilityPenalties(
    copy,
    alike.map(({ sighting }) => sighting)
  )
  const all = alike.map((one, index) => ({ ...one, rank: one.likeness.distance + (penalties[index] ?? 0) }))
  const figures = all.some(({ rank }) => rank < INCIDENTAL) ? all.filter(({ rank }) => rank < INCIDENTAL) : all
  const likeliest = new Set(
    figures.toSorted((a, b) => b.labelWords - a.labelWords || a.rank - b.rank).slice(0, MOST_SPOTS)
  )
  const prefix = markerPrefix(page)
  const chosen = figures.filter(one => likeliest.has(one)).map((one, at) => ({ ...one, marker: `${prefix}${11 + at}` }))
  const spots = chosen.map(({ sighting, likeness, rank, marker }): Spot => {
    return { ...likeness, home: sighting.home, printed: printedOf(sighting), marker, rank }
  })
  for (const { sighting, marker } of chosen.toReversed()) sighting.overwrite(marker)
  const homes = spots.map(({ home }) => home)
  const twin = spots.length > 0 ? await twinFrom(copy, homes) : copy
  return { twin, spots: spots.sort((a, b) => a.rank - b.rank), count: figures.length + passedOver }
}
