import type { Element } from 'domhandler'
import { locate } from '../keys/locate.js'
import type { Match } from '../keys/match.js'
import { unlessRefused } from '../keys/refusal.js'
import type { Page } from '../tree/page.js'
import type { Keys } from './candidate.js'
import { candidatesFor } from './candidates.js'
import { cheapestFirst } from './cost.js'
import { headingsOver, namesInData, namesOfRow, stemsOf } from './nearby-words.js'
import { lineageOf } from './selectors.js'
import type { Spot } from './spots.js'
import { flat } from './wording.js'

/** What a reader would call a figure. */
export interface SpotName {
  /** As lists show it: its label, its row and column, or its path. */
  readonly shown: string
  /** Each names it by itself. */
  readonly own: readonly string[]
  /** The headings, ids and classes round it. */
  readonly setting: string
}

const MOST_LABELS_TRIED = 6

const identifiersOf = ({ attribs }: Element): string => `${attribs.id ?? ''} ${attribs.class ?? ''}`

export async function figuresAt(twin: Page, { label, select }: Keys): Promise<Match[]> {
  return (await unlessRefused(async () => [...(await locate(twin, { label, select })).matches])) ?? []
}

/** The labels that lead to the spot. The words on its other side, which are its neighbour's, do not. */
async function labelsOf(twin: Page, spot: Spot): Promise<string[]> {
  const labelled = cheapestFirst(candidatesFor(twin, spot)).filter(({ keys }) => keys.label !== undefined)
  const labels: string[] = []
  for (const label of [...new Set(labelled.map(({ keys }) => keys.label ?? ''))].slice(0, MOST_LABELS_TRIED)) {
    const tries = labelled.filter(({ keys }) => keys.label === label).slice(0, 2)
    const matches = await Promise.all(tries.map(({ keys }) => figuresAt(twin, keys)))
    if (matches.flat().some(({ text }) => text.includes(spot.marker))) labels.push(label)
  }
  return labels
}

/** `keys` are those of its best reading. */
export async function nameSpot(twin: Page, spot: Spot, keys: Keys): Promise<SpotName> {
  const { home } = spot
  const quoted = (keys.select ?? '').replace(/:not\(:contains\("[^"]*"\)\)/g, '').matchAll(/"([^"]*)"/g)
  const titles = [...quoted].map(([, title = '']) => title)
  if (home.kind === 'json') {
    const own = namesInData(home)
    return { shown: keys.json ?? '', own: own.slice(-1), setting: own.join(' ') }
  }
  const over = headingsOver(home.element)
  const headings = keys.column === undefined ? over : [keys.column, ...over]
  const row = /^(?:first|last)$/.test(keys.row ?? 'first') ? [] : [keys.row ?? '']
  const rows = headings.length > 0 ? [...row, ...namesOfRow(home.element)] : row
  const labels = home.kind === 'attribute' ? [home.attribute] : await labelsOf(twin, spot)
  // A pattern's words may reach to a neighbour's label, so they count only where nothing else names the figure.
  const inPattern =
    labels.length === 0 &&
    keys.match
      ?.replace(/\\[a-zA-Z]|\[[^\]]*\]|\(\?:[^()]*\)|s\?/g, ' ')
      .match(/\p{L}+/gu)
      ?.join(' ')
  const own = [...labels, ...rows, ...headings, ...(inPattern ? [inPattern] : [])]
  const inTable =
    headings.length > 0
      ? [rows[0], ...(over.length > 0 ? over : headings), inPattern]
      : [labels[0] ?? rows[0] ?? inPattern]
  const shown = [...new Set([...titles, ...inTable])].filter(Boolean).join(' / ') || (keys.select ?? '')
  const identifiers = lineageOf(home.element)
    .slice(0, 2)
    .map(one => (twin.kind === 'xml' ? one.name : identifiersOf(one)))
  return { shown: flat(shown), own, setting: [...titles, ...identifiers].join(' ') }
}

/** 0 if the label is the figure's name, more the looser it fits, and infinity if it does not. */
export function distanceOfLabel(label: string, { own, setting }: SpotName): number {
  const wanted = stemsOf(label)
  const holdsAll = (text: string): boolean => wanted.every(stem => stemsOf(text).includes(stem))
  if (wanted.length === 0) return Infinity
  if (own.some(name => holdsAll(name) && stemsOf(name).length === wanted.length)) return 0
  if (holdsAll(own.join(' '))) return own.some(holdsAll) ? 2 : 1
  return holdsAll(`${own.join(' ')} ${setting}`) ? 3 : Infinity
}
