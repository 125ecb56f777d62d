export type DateOrder = 'dmy' | 'mdy'

/** A date as it stands in a path: YYYY-MM-DD when read day first and month first, or undefined where that is none. */
export interface FoundDate extends Readonly<Record<DateOrder, string | undefined>> {
  readonly start: number
  readonly end: number
}

export interface FoundTime {
  readonly start: number
  readonly end: number
  readonly time: string
}

/** A pattern, and the numbers of its groups for year, month and day. */
type Shape = readonly [pattern: RegExp, year: number, month: number, day: number, eitherOrder?: true]

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
const MONTH =
  '(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)'
const YEAR = String.raw`((?:19|20)\d\d)`
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th)?`
const GAP = String.raw`[\s,._/-]{0,3}`
const whole = (source: string): RegExp => new RegExp(String.raw`(?<!\d)${source}(?!\d)`, 'gi')

// Of the sure shapes the first in the name wins, since "03-06-2016-11-05" also holds "2016-11-05".
const SURE: readonly Shape[] = [
  [whole(String.raw`${YEAR}([-_./ ])(\d\d?)\2(\d\d?)`), 1, 3, 4],
  [whole(`${DAY}(?: of)?${GAP}${MONTH}${GAP}${YEAR}`), 3, 2, 1],
  [whole(String.raw`${MONTH}${GAP}${DAY}[\s,._-]{1,3}${YEAR}`), 3, 1, 2],
  [whole(`${YEAR}${GAP}${MONTH}${GAP}${DAY}`), 1, 2, 3],
  [whole(String.raw`(\d\d)([-_./ ])(\d\d)\2${YEAR}`), 4, 3, 1, true]
]
/** Fits the text before a match if another date may start there: it has a year, or ends in a digit or a month. */
const MAY_START_EARLIER = new RegExp(String.raw`\d{4}|(?:\d|${MONTH})${GAP}$`, 'i')
const LOOSE: readonly Shape[] = [
  [new RegExp(String.raw`(?<!\d)${YEAR}(\d\d)(\d\d)(?=(?:\d{4}|\d{6}|\d{9})?(?!\d))`, 'g'), 1, 2, 3],
  [whole(String.raw`(\d\d?)([-_./ ])(\d\d?)\2${YEAR}`), 4, 3, 1, true],
  [whole(String.raw`(\d\d)(\d\d)${YEAR}`), 3, 2, 1, true],
  [whole(String.raw`(\d\d?)([-_ ]?)${MONTH}\2(\d\d)(?![:.]\d)`), 4, 3, 1]
]

const CLOCK = String.raw`(\d\d?)(?:([:._h -])(\d\d)(?:(?:\2|m)(\d\d))?|(\d\d)(\d\d)?(?:\d{3})??)?(?:[.,_-]\d{3,9})?(?!\d)`
const AFTER_CLOCK = String.raw`(?:[\s_-]?([ap])\.?m(?![a-z])\.?|[sz](?![a-z])|\+\d\d:?\d\d)?`
const TIME_AFTER_DATE = new RegExp(
  String.raw`[\s,_./@(-]{0,4}(?:at[\s_-]|T)?(?!\d{3}(?!\d|[\s_-]?[ap]m))${CLOCK}${AFTER_CLOCK}`,
  'iy'
)
const TIME_FURTHER_ON = new RegExp(
  String.raw`(?<!(?:19|20)\d\d(?=-\d\d-\d\d))[\s,_/(-]{1,4}(?=\d\d[:.h-]\d\d|\d\d?(?:[:.]\d\d)?\s?[ap]m)${CLOCK}${AFTER_CLOCK}`,
  'ig'
)
/** Before a date, only what cannot be a version, as in "Ubuntu 22.04", is a time. */
const TIME_BEFORE_DATE = new RegExp(
  String.raw`(?<![^\s_(/-]|\d-)(?=\d\d?[:h]\d\d|\d\d-\d\d-\d\d|[\d._-]{1,8}\s?[ap]m)${CLOCK}${AFTER_CLOCK}(?=[\s,_-]{1,3}$)`,
  'i'
)

const twoDigits = (number: number): string => (number < 10 ? `0${number}` : String(number))

function dateOf(yearText = '', monthText = '', dayText = ''): string | undefined {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0)
  const month = monthText.length > 2 ? MONTHS.indexOf(monthText.slice(0, 3).toLowerCase()) + 1 : Number(monthText)
  const day = Number(dayText)
  const isLeap = year % 4 === 0 && year !== 1900
  const exists = day >= 1 && day <= (DAYS[month - 1] ?? 0) && (isLeap || month !== 2 || day < 29)
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined
}

function dateShaped(shape: Shape, text: string, from: number): FoundDate | undefined {
  const { 0: pattern, 1: year, 2: month, 3: day, 4: eitherOrder } = shape
  pattern.lastIndex = from
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const dmy = dateOf(match[year], match[month], match[day])
    const mdy = eitherOrder ? dateOf(match[year], match[day], match[month]) : dmy
    if (dmy ?? mdy) return { start: match.index, end: pattern.lastIndex, dmy, mdy }
    pattern.lastIndex = match.index + 1
  }
  return undefined
}

/** The date that starts at or after `from`. */
export function findDate(text: string, from: number): FoundDate | undefined {
  let first: FoundDate | undefined
  for (const shape of SURE) {
    const date = dateShaped(shape, text, from)
    if (!date || (first && date.start >= first.start)) continue
    first = date
    if (!MAY_START_EARLIER.test(text.slice(from, date.start))) break
  }
  return (
    first ?? LOOSE.reduce<FoundDate | undefined>((found, shape) => found ?? dateShaped(shape, text, from), undefined)
  )
}

function timeOf(match: RegExpExecArray | null): FoundTime | undefined {
  if (!match) return undefined
  const { 3: minutes = match[5], 4: seconds = match[6], 7: half } = match
  let hour = Number(match[1])
  if (half ? hour < 1 || hour > 12 : minutes === undefined || hour > 23) return undefined
  if (Number(minutes) > 59 || Number(seconds) > 59) return undefined
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0)
  const time = `${twoDigits(hour)}:${minutes ?? '00'}${seconds ? `:${seconds}` : ''}`
  const end = match.index + match[0].length
  // The brackets of "(14:30)" count as part of the time.
  return { start: match.index, end: match.input[end] === ')' && match[0].includes('(') ? end + 1 : end, time }
}

/** The time that follows a date, as HH:MM or HH:MM:SS. A zone after it is ignored. */
export function findTime(text: string, from: number): FoundTime | undefined {
  if (from >= text.length) return undefined
  TIME_AFTER_DATE.lastIndex = TIME_FURTHER_ON.lastIndex = from
  return timeOf(TIME_AFTER_DATE.exec(text)) ?? timeOf(TIME_FURTHER_ON.exec(text))
}

/** The time at the end of `head`, the text before a date. */
export function findLeadingTime(head: string): FoundTime | undefined {
  return timeOf(TIME_BEFORE_DATE.exec(head))
}
