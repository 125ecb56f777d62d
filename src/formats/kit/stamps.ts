import { findDate, findTime, type DateOrder } from '../../core/dates/dates.js'

const EPOCH = /(?<![\da-z])1[4-9]\d{8}(?:\d{3})?(?![\da-z])/gi

/** The times in a path, read day first and month first. Each sorts by age, and is undefined when it is no date. */
type Stamps = Record<DateOrder, string | undefined>

function split(name: string): { series: string; stamps: Stamps } {
  let series = name.replace(EPOCH, epoch => new Date(Number(epoch.padEnd(13, '0'))).toISOString())
  const stamps: Stamps = { dmy: '', mdy: '' }
  const mask = ({ start, end }: { start: number; end: number }): void => {
    series = series.slice(0, start) + series.slice(start, end).replace(/[^/]+/g, '*') + series.slice(end)
  }
  for (let date = findDate(series, 0); date; date = findDate(series, 0)) {
    const found = findTime(series, date.end)
    // In a folder named for the day, four digits are more likely a shard or a port than a time.
    const time = found && !/\/\D*\d{1,4}$/.test(series.slice(date.end, found.end)) ? found : undefined
    for (const order of ['dmy', 'mdy'] as const) {
      stamps[order] =
        stamps[order] === undefined || !date[order] ? undefined : `${stamps[order]}${date[order]} ${time?.time ?? ''} `
    }
    if (time) mask(time)
    mask(date)
  }
  return { series: series.replace(/\*+/g, '*'), stamps }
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
export function stableName(name: string): string {
  const bare = seriesOf(name)
    .replace(/(?:[.-]report)?\.\w+$/i, '')
    .replace(/(?<=.)\/index$/, '')
  const parts = bare.split('/').map(part => part.replace(/[-_. ]*\(?\*\)?/g, '').replace(/^[-_. ]+/, ''))
  return parts.filter(Boolean).join('/') || 'report'
}
