import { pathName } from '../../host/files/path-name.js'

export { pathName }

export const MARKER = 'sparkgate-history.json'
export const SERIES_ROOT = 'series'
export const SEGMENTS_PER_FOLDER = 100

export interface SeriesKey {
  readonly suite: string
  readonly branch: string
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
