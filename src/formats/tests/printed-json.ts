import { messageOf, Problem } from '../../core/problem.js'
import { endOfJson } from '../../pages/keys/json.js'
import { cutOff, misread } from '../format.js'
import { literalAt } from '../kit/embedded.js'
import type { Report } from '../kit/report.js'

// Runners print their JSON, so a file of it may also hold npm's banner and whatever the tests printed.

const SEARCHED = 64 * 1024

/** Where the first line that matches `opening` starts, or -1. Markup may quote such a line, and is not searched. */
export function findPrinted(report: Report, opening: RegExp): number {
  const start = report.rawPiece(0, SEARCHED)
  return /^\s*</.test(start) ? -1 : start.search(new RegExp(`^(?:${opening.source})`, 'm'))
}

/** The one JSON document that starts with `opening`. */
export function printedJson(report: Report, opening: RegExp): unknown {
  const start = findPrinted(report, opening)
  if (start < 0) throw misread('its data is not where this tool puts it')
  const data = literalAt(report, start)
  if (report.find(opening, endOfJson(report.raw, start)) >= 0) {
    throw new Problem('it holds several runs, one after another. Write each to a file of its own.')
  }
  return data
}

/** The events of a file that has one object on each line. */
export function* printedEvents(report: Report): Generator {
  for (const { 0: line, index } of report.raw.matchAll(/^\{\s*"[^\n]*/gm)) {
    const end = index + line.length
    try {
      yield JSON.parse(report.text(index, end))
    } catch (error) {
      throw end === report.raw.length ? cutOff() : misread('a line of it is not valid JSON', messageOf(error))
    }
  }
}
