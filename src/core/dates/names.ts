import { cached, groupBy } from '../collections.js'
import type { DatedName } from '../model.js'
import { listOf, Problem } from '../problem.js'
import { findDate, findLeadingTime, findTime, type DateOrder, type FoundDate } from './dates.js'

const EXTENSION = /\.[a-z][a-z\d]{0,5}(?![^\0])/gi
const EDGES = /^[\s,._/()[\]-]+|(?<![\s,._/([-])[\s,._/([-]+$/g
const FOLDER_WITH_YEAR = /(?<=^|\/)(?=[^/]*?(?:19|20)\d\d)[^/]*\/(?:\d\d?\/){0,2}/g

/** What the text round a date says. Thousands of files share a few. */
interface Frame {
  readonly type: string
  readonly time: string | null
  /** What the file's name, or its dated folder's, has before the date and after it, without the time. */
  readonly lead: string
  readonly tail: string
  /** The tail without its punctuation. */
  readonly rest: string
}

/** By the text before the date, then by the text after it. */
type Frames = Map<string, Map<string, Frame>>

interface Parsed {
  readonly path: string
  readonly label: string
  readonly frame: Frame
  readonly date: FoundDate
}

/** A date in the file's own name wins over one in its folders. */
function dateIn(stem: string): FoundDate | undefined {
  for (let end = stem.length; end > 0;) {
    const start = stem.lastIndexOf('/', end - 1) + 1
    const date = findDate(stem, start)
    if (date) return date
    end = start - 1
  }
  return undefined
}

/** Folders tell types apart, as api/ and web/ do, unless they are themselves named for a year, a month or a day. */
function foldersOf(folders: string): string {
  return folders.replace(FOLDER_WITH_YEAR, name => (findDate(name, 0) || !/\p{L}/u.test(name) ? '' : name))
}

function frameOf(beforeDate: string, afterDate: string): Frame {
  const late = findTime(afterDate, 0)
  const early = late ? undefined : findLeadingTime(beforeDate)
  const head = beforeDate.slice(0, early?.start)
  const tail = late ? afterDate.slice(0, late.start) + afterDate.slice(late.end) : afterDate
  const lead = head.slice(head.lastIndexOf('/') + 1)
  const [before, rest] = [lead.replace(EDGES, ''), tail.replace(EDGES, '')]
  // Where the date leads a name or names a folder, what follows it says which test this is.
  const name = before && !tail.includes('/') ? before : `${before} ${rest}`.trim()
  const type = foldersOf(head.slice(0, head.length - lead.length)) + name
  return { type, time: (late ?? early)?.time ?? null, lead, tail, rest }
}

function parse(path: string, stem: string, frames: Frames): Parsed | undefined {
  const date = dateIn(stem)
  if (!date) return undefined
  const before = stem.slice(0, date.start)
  const after = stem.slice(date.end)
  // Looking first spares most names the closures.
  const frame =
    frames.get(before)?.get(after) ??
    cached(
      cached(frames, before, () => new Map<string, Frame>()),
      after,
      () => frameOf(before, after)
    )
  return { path, label: frame.lead + stem.slice(date.start, date.end) + frame.tail, frame, date }
}

function orderOfSiblings(files: readonly Parsed[]): DateOrder | undefined {
  const [dayFirst, monthFirst] = [files.find(({ date }) => !date.mdy), files.find(({ date }) => !date.dmy)]
  if (dayFirst && monthFirst) {
    throw new Problem(`"${dayFirst.path}" has the day first, and "${monthFirst.path}" the month. Rename one of them.`)
  }
  return dayFirst ? 'dmy' : monthFirst ? 'mdy' : undefined
}

function dayOf({ path, date }: Parsed, order: DateOrder | undefined): string {
  const day = order ? date[order] : date.dmy === date.mdy ? date.dmy : undefined
  if (day) return day
  const cause = order ? `is no date in the order ${order}. Check` : 'can be read day first or month first. Set'
  throw new Problem(`the date in "${path}" ${cause} \`date-order\` (dmy or mdy).`)
}

/** Files that differ only after the date, such as "… - DB1" and "… - DB2", cannot be each other's reruns. */
function tiedAmong(files: readonly Parsed[], frames: Frames, order: DateOrder | undefined): Set<Parsed> {
  const isVaried = (ofType: Frame[]): boolean => ofType.some(({ rest }) => rest !== ofType[0]?.rest)
  const all = [...frames.values()].flatMap(byEnd => [...byEnd.values()])
  if (![...groupBy(all, frame => frame.type).values()].some(isVaried)) return new Set()
  const moments = groupBy(files, file => `${dayOf(file, order)} ${file.frame.time} ${file.frame.type}`)
  return new Set([...moments.values()].filter(same => same.length > 1).flat())
}

/** Test type, date and time of each file, from its path. */
export function datedNames(paths: readonly string[], dateOrder: DateOrder | null): DatedName[] {
  const frames: Frames = new Map()
  // One pass over all the names is quicker than one over each.
  const stems = paths.join('\0').normalize().replace(EXTENSION, '').split('\0')
  const parsed = paths.map((path, index) => parse(path, stems[index] as string, frames))
  if (parsed.includes(undefined)) {
    const undated = paths.filter((_, index) => !parsed[index])
    throw new Problem(
      `there is no date in the name of ${listOf(undated, 3)}. Put one such as 2026-01-31 in it, or narrow \`files\`.`
    )
  }
  const files = parsed as Parsed[]
  const order = dateOrder ?? orderOfSiblings(files)
  const tied = tiedAmong(files, frames, order)
  return files.map(file => {
    const { path, label, frame } = file
    const type = frame.rest && tied.has(file) ? `${frame.type} ${frame.rest}` : frame.type
    return { path, label, type, date: dayOf(file, order), time: frame.time }
  })
}
