import { findDate, findTime, type DateOrder, type FoundDate } from '../../core/dates/dates.js'
import { plainCharacters } from '../../core/numbers/digits.js'
import { Problem, quote } from '../../core/problem.js'

/** A date as a cell has it, which may have two readings, as 01/02/2026 has. */
export interface CellDate extends Pick<FoundDate, DateOrder> {
  readonly text: string
  /** Milliseconds from the start of that day in UTC. */
  readonly offset: number
  /** Dates with points between their numbers have the day first, wherever they are written. */
  readonly isDotted: boolean
}

const LONGEST = 60
const WEEKDAY = /^(?:[A-Za-z]{2,9}\.?,? )?$/
const SHORT_YEAR = /^(\d\d?([./-])\d\d?\2)(\d\d)(?![\d:])/
const ZONE = /(?<=:\d\d(?:[.,]\d+)?(?: ?[ap]m)?) ?(?:Z|UTC|GMT|(?:UTC|GMT)? ?([+-])(\d\d?):?(\d\d)?)(?: UTC)?$/i
const FRACTION = /(?<=:\d\d:\d\d)[.,](\d{1,3})\d*/
const EPOCH = /^1\d{9}(\d{3})?$/

const cleaned = (cell: string): string => plainCharacters(cell.slice(0, LONGEST + 1)).trim()

/** The date, with any time and zone, that is the whole of a cell. A time without a zone is taken for UTC. */
export function dateInCell(cell: string): CellDate | undefined {
  const text = cleaned(cell)
  const epoch = EPOCH.exec(text)
  if (epoch) return dateInCell(new Date(Number(text) * (epoch[1] ? 1 : 1000)).toISOString())
  const [zone = '', sign, hours = 0, minutes = 0] = ZONE.exec(text) ?? []
  const local = text
    .slice(0, text.length - zone.length)
    .replace(/^(\d\d?\.) (\d\d?\.) /, '$1$2')
    .replace(FRACTION, '')
    .replace(SHORT_YEAR, (_, start: string, __, year: string) => `${start}${year < '70' ? 20 : 19}${year}`)
  const date = findDate(local, 0)
  if (!date || !WEEKDAY.test(local.slice(0, date.start))) return undefined
  const time = findTime(local, date.end)
  if (time ? time.end < local.length || time.start > date.end : !/^\.?$/.test(local.slice(date.end))) return undefined
  const fraction = FRACTION.exec(text)?.[1] ?? ''
  const clock = Date.parse(`1970-01-01T${time?.time ?? '00:00'}Z`) + Number(fraction.padEnd(3, '0'))
  const shift = (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes))
  return { text, dmy: date.dmy, mdy: date.mdy, offset: clock - shift, isDotted: /^\d\d?\./.test(local) }
}

export const isClock = (cell: string): boolean => /^\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?$/i.test(cleaned(cell))

function orderOf(dates: readonly CellDate[]): DateOrder {
  const [dayFirst, monthFirst] = [dates.find(date => !date.mdy), dates.find(date => !date.dmy)]
  if (dayFirst && monthFirst)
    throw new Problem(
      `${quote(dayFirst.text)} has the day first, and ${quote(monthFirst.text)} the month. Mend one of them.`
    )
  const ambiguous = dayFirst || monthFirst ? undefined : dates.find(date => date.dmy !== date.mdy && !date.isDotted)
  if (ambiguous)
    throw new Problem(`${quote(ambiguous.text)} can be read day first or month first. Add --date-order dmy or mdy.`)
  return monthFirst ? 'mdy' : 'dmy'
}

/** The dates of one column in milliseconds, all read in the same order. */
export function momentsOf(dates: readonly CellDate[], order: DateOrder = orderOf(dates)): number[] {
  return dates.map(date => {
    const day = date[order]
    if (!day) throw new Problem(`${quote(date.text)} is no date in the order ${order}. Check --date-order.`)
    return Date.parse(day) + date.offset
  })
}
