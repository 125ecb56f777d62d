import { KIND_NAMES } from '../../core/items/kinds.js'
import { parseItems } from '../../core/items/serial.js'
import { asProblem, Problem } from '../../core/problem.js'
import { readHistory, type Progress, type SeriesContents } from '../format/contents.js'
import type { SeriesKey } from '../format/layout.js'
import { rewriteSeries } from '../format/rewrite.js'
import { itemFolderName, itemsRoot, RUNS_WITH_ITEMS } from '../items/files.js'
import type { Changes, Snapshot } from '../stores/store.js'

/** The text of each file of items, by `FOLDER/FILE`. As text, what a newer release stored in them is kept. */
export type ItemTexts = ReadonlyMap<string, string>

/** A series with the items of its recent runs, as the history commands need it. */
export interface WholeSeries extends SeriesContents {
  readonly items: ItemTexts
}

const ITEM_FILE = /^\d{17}(?:-[a-z\d]{1,12})?\/([a-z-]{1,30})\.jsonl$/
const KNOWN_FILES: readonly string[] = [...KIND_NAMES, 'failures']

export const folderOf = (name: string): string => name.slice(0, name.indexOf('/'))

async function listItemFiles(snapshot: Snapshot, key: SeriesKey): Promise<string[]> {
  const names: string[] = []
  for (const folder of await snapshot.list(itemsRoot(key)))
    for (const file of await snapshot.list(`${itemsRoot(key)}/${folder}`)) names.push(`${folder}/${file}`)
  return names.filter(name => ITEM_FILE.test(name))
}

async function readItemTexts(snapshot: Snapshot, key: SeriesKey): Promise<ItemTexts> {
  const [root, names] = [`${itemsRoot(key)}/`, await listItemFiles(snapshot, key)]
  const texts = await snapshot.read(names.map(name => root + name))
  return new Map(names.map(name => [name, texts.get(root + name) ?? '']))
}

export async function attachItems(snapshot: Snapshot, history: readonly SeriesContents[]): Promise<WholeSeries[]> {
  const whole: WholeSeries[] = []
  for (const series of history) whole.push(withItems(series, await readItemTexts(snapshot, series.key)))
  return whole
}

export async function readWholeHistory(
  snapshot: Snapshot,
  isWanted: (key: SeriesKey) => boolean,
  progress?: Progress
): Promise<WholeSeries[]> {
  return attachItems(snapshot, await readHistory(snapshot, isWanted, progress))
}

/** Only the items of runs that the series has, and of no more of them than recording keeps. */
export function withItems(series: SeriesContents, items: ItemTexts): WholeSeries {
  const folders = new Set([...items.keys()].map(folderOf))
  const ofRuns = new Set(items.size > 0 ? series.runs.map(itemFolderName).filter(name => folders.has(name)) : [])
  const kept = new Set([...ofRuns].sort().slice(-RUNS_WITH_ITEMS))
  return { ...series, items: new Map([...items].filter(([name]) => kept.has(folderOf(name)))) }
}

/** Refuses a file of items from an export unless its name stays in its folder, and its text can be read. */
export function checkItemFile(name: string, text: string): void {
  const file = ITEM_FILE.exec(name)?.[1]
  if (!file) throw new Problem('a file of its items has a name that no export gives. Export it again.')
  try {
    if (KNOWN_FILES.includes(file)) parseItems(text)
  } catch (error) {
    throw new Problem(`in ${name}, ${asProblem(error).message} Export it again, or with --no-items.`)
  }
}

/** The changes after which a series holds exactly these runs, points and items. */
export async function rewriteWholeSeries(snapshot: Snapshot, series: WholeSeries): Promise<Changes> {
  const changes = await rewriteSeries(snapshot, series)
  const stored = await readItemTexts(snapshot, series.key)
  for (const name of new Set([...stored.keys(), ...series.items.keys()])) {
    const text = series.items.get(name)
    if (text !== stored.get(name)) changes.set(`${itemsRoot(series.key)}/${name}`, text ?? null)
  }
  return changes
}
