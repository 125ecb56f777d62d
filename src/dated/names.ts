import type { DatedName } from '../model.js'
import { listOf, Problem } from '../problem.js'
import { findDate, findTime, type DateOrder, type FoundDate } from './dates.js'

const EXTENSION = /\.[a-z][a-z\d]{0,5}$/i
const EDGES = /^[\s,._/()[\]-]+|(?<![\s,._/([-])[\s,._/([-]+$/g
const FOLDER_WITH_YEAR = /(?<=^|\/)(?=[^/]*?(?:19|20)\d\d)[^/]*\/(?:\d\d?\/){0,2}/g

interface Dated {
  readonly path: string
  /** The path without its extension. */
  readonly stem: string
  readonly date: FoundDate
}

interface Parsed {
  readonly name: DatedName
  /** What stands after the date and time. */
  readonly rest: string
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

function orderOfSiblings(files: readonly Dated[]): DateOrder | undefined {
  const [dayFirst, monthFirst] = [files.find(({ date }) => !date.mdy), files.find(({ date }) => !date.dmy)]
  if (dayFirst && monthFirst) {
    throw new Problem(`"${dayFirst.path}" has the day first, and "${monthFirst.path}" the month. Rename one of them.`)
  }
  return dayFirst ? 'dmy' : monthFirst ? 'mdy' : undefined
}

/** Folders tell types apart, as api/ and web/ do, unless they are themselves named for a year, a month or a day. */
function foldersOf(folders: string): string {
  return folders.replace(FOLDER_WITH_YEAR, name => (findDate(name, 0) || !/\p{L}/u.test(name) ? '' : name))
}

function parse({ path, stem, date: found }: Dated, order: DateOrder | undefined): Parsed {
  const date = order ? found[order] : found.dmy === found.mdy ? found.dmy : undefined
  if (!date) {
    const cause = order ? `is no date in the order ${order}. Check` : 'can be read day first or month first. Set'
    throw new Problem(`the date in "${path}" ${cause} \`date-order\` (dmy or mdy).`)
  }
  const time = findTime(stem, found.end)
  const closes = time && stem.slice(time.start, time.end).includes('(') && stem[time.end] === ')' ? 1 : 0
  const after = time ? stem.slice(found.end, time.start) + stem.slice(time.end + closes) : stem.slice(found.end)
  const start = stem.lastIndexOf('/', found.start) + 1
  const [before, rest] = [stem.slice(start, found.start).replace(EDGES, ''), after && after.replace(EDGES, '')]
  // Where the date leads a name or names a folder, what follows it says which test this is.
  const type = foldersOf(stem.slice(0, start)) + (before && !after.includes('/') ? before : `${before} ${rest}`.trim())
  return { name: { path, label: stem.slice(start, found.end) + after, type, date, time: time?.time ?? null }, rest }
}

/** Files that differ only after the date, such as "… - DB1" and "… - DB2", cannot be each other's reruns. */
function withTiesApart(files: readonly Parsed[]): DatedName[] {
  const moment = ({ date, time, type }: DatedName): string => `${date} ${time} ${type}`
  const counts = new Map<string, number>()
  if (files.some(({ rest }) => rest)) {
    for (const { name } of files) counts.set(moment(name), (counts.get(moment(name)) ?? 0) + 1)
  }
  return files.map(({ name, rest }) =>
    rest && counts.get(moment(name)) !== 1 ? { ...name, type: `${name.type} ${rest}` } : name
  )
}

/** Test type, date and time of each file, from its path. */
export function datedNames(paths: readonly string[], dateOrder: DateOrder | null): DatedName[] {
  const undated: string[] = []
  const files: Dated[] = []
  for (const path of paths) {
    const stem = path.normalize().replace(EXTENSION, '')
    const date = dateIn(stem)
    if (date) files.push({ path, stem, date })
    else undated.push(path)
  }
  if (undated.length > 0) {
    throw new Problem(
      `there is no date in the name of ${listOf(undated, 3)}. Put one such as 2026-01-31 in it, or narrow \`files\`.`
    )
  }
  const order = dateOrder ?? orderOfSiblings(files)
  return withTiesApart(files.map(file => parse(file, order)))
}
