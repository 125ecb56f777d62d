import { createHash } from 'node:crypto'

export const MARKER = 'sparkgate-history.json'
export const SERIES_ROOT = 'series'
export const SEGMENTS_PER_FOLDER = 100

export interface SeriesKey {
  readonly suite: string
  readonly branch: string
}

const PLAIN = /^[a-z\d](?:[a-z\d._-]{0,58}[a-z\d])?$/
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|\.\.|--[\da-f]{10}$/

/** One part of a path for any name: safe on every file system, and distinct even where letter case is ignored. */
export function pathName(name: string): string {
  if (PLAIN.test(name) && !RESERVED.test(name)) return name
  const slug = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '')
  return `${slug || 'x'}--${createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 10)}`
}

const padded = (number: number, width: number): string => String(number).padStart(width, '0')
const folderNumber = (segment: number): string => padded(Math.floor(segment / SEGMENTS_PER_FOLDER), 3)

export const seriesFolder = ({ suite, branch }: SeriesKey): string =>
  `${SERIES_ROOT}/${pathName(suite)}/${pathName(branch)}`
export const namePath = (key: SeriesKey): string => `${seriesFolder(key)}/series.json`
export const runsFolder = (key: SeriesKey): string => `${seriesFolder(key)}/runs`
export const pointsRoot = (key: SeriesKey): string => `${seriesFolder(key)}/points`
export const pointsFolder = (key: SeriesKey, id: string): string => `${pointsRoot(key)}/${pathName(id)}`

export function segmentPath(key: SeriesKey, segment: number): string {
  return `${runsFolder(key)}/${folderNumber(segment)}/${padded(segment, 6)}.jsonl`
}

/** The index of the commits in this segment and its neighbours. */
export function indexPath(key: SeriesKey, segment: number): string {
  return `${seriesFolder(key)}/commits/${folderNumber(segment)}.txt`
}
