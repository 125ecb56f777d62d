import { findDate, findTime, type DateOrder } from '../dated/dates.js'

const EPOCH = /(?<![\da-z])1[4-9]\d{8}(?:\d{3})?(?![\da-z])/gi

/** The times in a path, read day first and month first. Each sorts by age, and is undefined when it is no date. */
type Stamps = Record<DateOrder, string | undefined>

function split(name: string): { series: string; stamps: Stamps } {
  const stamps: Stamps = { dmy: '', mdy: '' }
  // The innermost is the run's own, and goes first: a folder above it may be named for the day only.
  const add = (order: DateOrder, stamp: string | undefined): void => {
    stamps[order] = stamp === undefined || stamps[order] === undefined ? undefined : `${stamp} ${stamps[order]}`
  }
  const undated = (part: string): string => {
    const date = findDate(part, 0)
    if (!date) return part
    const time = findTime(part, date.end)
    const isNext = time?.start === date.end
    for (const order of ['dmy', 'mdy'] as const) add(order, date[order] && `${date[order]} ${isNext ? time.time : ''}`)
    return `${part.slice(0, date.start)}*${part.slice(isNext ? time.end : date.end)}`
  }
  const series = name
    .replace(EPOCH, epoch => new Date(Number(epoch.padEnd(13, '0'))).toISOString())
    .split('/')
    .map(undated)
  return { series: series.join('/'), stamps }
}

export function stampOf(name: string, order: DateOrder): string | undefined {
  return split(name).stamps[order]
}

/** The path with `*` for each time: the same for every run of one report. */
export function seriesOf(name: string): string {
  return split(name).series
}

export function isStamped(name: string): boolean {
  return seriesOf(name) !== name
}

/** A name for a report that stays the same from run to run: its path without times and extension. */
export function placeOf(name: string): string {
  const bare = seriesOf(name)
    .replace(/(?:[.-]report)?\.\w+$/i, '')
    .replace(/(?<=.)\/index$/, '')
  const parts = bare.split('/').map(part => part.replace(/[-_. ]*\(?\*\)?/g, '').replace(/^[-_. ]+/, ''))
  return parts.filter(Boolean).join('/') || 'report'
}
