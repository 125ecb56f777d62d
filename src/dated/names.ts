import { cached, groupBy } from '../collections.js'
import type { DatedName } from '../model.js'
import { listOf, Problem } from '../problem.js'
import { findDate, findLeadingTime, findTime, type DateOrder, type FoundDate } from './dates.js'

const EXTENSION = /\.[a-z][a-z\d]{0,5}$/i
const EDGES = /^[\s,._/()[\]-]+|(?<![\s,._/([-])[\s,._/([-]+$/g
const FOLDER_WITH_YEAR = /(?<=^|\/)(?=[^/]*?(?:19|20)\d\d)[^/]*\/(?:\d\d?\/){0,2}/g

/** What the text round a date and time says. Thousands of files share one. */
interface Frame {
  readonly type: string
  /** How much of the file's name, or of its dated folder's, stands before the date. */
  readonly lead: number
  /** What stands after the date and time. */
  readonly rest: string
}

interface Parsed {
  readonly path: string
  readonly label: string
  readonly frame: Frame
  readonly date: FoundDate
  readonly time: string | null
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

function frameOf(head: string, tail: string): Frame {
  const lead = head.slice(head.lastIndexOf('/') + 1)
  const [before, rest] = [lead.replace(EDGES, ''), tail.replace(EDGES, '')]
  // Where the date leads a name or names a folder, what follows it says which test this is.
  const name = before && !tail.includes('/') ? before : `${before} ${rest}`.trim()
  return { type: foldersOf(head.slice(0, head.length - lead.length)) + name, lead: lead.length, rest }
}

function parse(path: string, frames: Map<string, Frame>): Parsed | undefined {
  const stem = path.normalize().replace(EXTENSION, '')
  const date = dateIn(stem)
  if (!date) return undefined
  const time = findTime(stem, date.end)
  const early = time ? undefined : findLeadingTime(stem.slice(0, date.start))
  const head = stem.slice(0, early?.start ?? date.start)
  const tail = time ? stem.slice(date.end, time.start) + stem.slice(time.end) : stem.slice(date.end)
  const frame = cached(frames, `${head}\0${tail}`, () => frameOf(head, tail))
  const label = head.slice(head.length - frame.lead) + stem.slice(date.start, date.end) + tail
  return { path, label, frame, date, time: (time ?? early)?.time ?? null }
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
function tiedAmong(files: readonly Parsed[], frames: Iterable<Frame>, order: DateOrder | undefined): Set<Parsed> {
  const isVaried = (ofType: Frame[]): boolean => ofType.some(({ rest }) => rest !== ofType[0]?.rest)
  if (![...groupBy(frames, frame => frame.type).values()].some(isVaried)) return new Set()
  const moments = groupBy(files, file => `${dayOf(file, order)} ${file.time} ${file.frame.type}`)
  return new Set([...moments.values()].filter(same => same.length > 1).flat())
}

/** Test type, date and time of each file, from its path. */
export function datedNames(paths: readonly string[], dateOrder: DateOrder | null): DatedName[] {
  const frames = new Map<string, Frame>()
  const parsed = paths.map(path => parse(path, frames))
  if (parsed.includes(undefined)) {
    const undated = paths.filter((_, index) => !parsed[index])
    throw new Problem(
      `there is no date in the name of ${listOf(undated, 3)}. Put one such as 2026-01-31 in it, or narrow \`files\`.`
    )
  }
  const files = parsed as Parsed[]
  const order = dateOrder ?? orderOfSiblings(files)
  const tied = tiedAmong(files, frames.values(), order)
  return files.map(file => {
    const { path, label, frame, time } = file
    const type = frame.rest && tied.has(file) ? `${frame.type} ${frame.rest}` : frame.type
    return { path, label, type, date: dayOf(file, order), time }
  })
}
