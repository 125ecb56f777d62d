const DATE = String.raw`((?:19|20)\d\d)[-_.]?(0[1-9]|1[0-2])[-_.]?([0-2]\d|3[01])`
const TIME = String.raw`(?:[-_T. ]?([01]\d|2[0-3])[-_.:h]?([0-5]\d)(?:[-_.:m]?([0-5]\d)(?:[-_.]?(\d{3,9}))?)?Z?)?`
const STAMP = new RegExp(String.raw`(?<!\d)(?:${DATE}${TIME}|(1\d{9}(?:\d{3})?))(?!\d)`, 'g')

/** The times in a path, as text that sorts by age. Empty when it has none. */
export function stampOf(name: string): string {
  const sortable = ([, ...parts]: RegExpMatchArray): string => {
    const epoch = parts.pop()
    const digits = epoch ? new Date(Number(epoch.padEnd(13, '0'))).toISOString().replace(/\D/g, '') : parts.join('')
    return digits.padEnd(23, '0')
  }
  // The innermost is the run's own: a folder above it may be named for the day only.
  return [...name.matchAll(STAMP)].map(sortable).reverse().join(' ')
}

/** The path with `*` for each time: the same for every run of one report. */
export function seriesOf(name: string): string {
  return name.replace(STAMP, '*')
}

/** A name for a report that stays the same from run to run: its path without times and extension. */
export function placeOf(name: string): string {
  const bare = seriesOf(name)
    .replace(/(?:[.-]report)?\.\w+$/i, '')
    .replace(/(?<=.)\/index$/, '')
  const parts = bare.split('/').map(part => part.replace(/[-_. ]*\(?\*\)?/g, '').replace(/^[-_. ]+/, ''))
  return parts.filter(Boolean).join('/') || 'report'
}
