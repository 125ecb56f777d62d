import { stripVTControlCharacters } from 'node:util'
import type { Report } from '../../kit/report.js'

// What harnesses print, perhaps amid the rest of a build's log.

/** No result is longer, and patterns are slow on a line of megabytes. */
const LONGEST_LINE = 1000
const STRUCTURED = /^\s*(?:<[?!a-z]|\{\s*"|\[\s*[{["])/i

/** A page or a data file may quote a harness in a test's output, and is not its report. */
export function isConsoleWith(report: Report, sign: RegExp): boolean {
  return !STRUCTURED.test(report.head) && sign.test(report.raw)
}

/** Without colours, and without the spaces at their ends. */
export function linesOf(report: Report): string[] {
  const lines = report.text().split(/\r*\n|\r/)
  return lines.map(line => (line.length > LONGEST_LINE ? '' : stripVTControlCharacters(line).trimEnd()))
}

export const countOf = (lines: readonly string[], pattern: RegExp): number =>
  lines.filter(line => pattern.test(line)).length

/** `18,794.12` or `1.2e+06`: harnesses print in English whatever the locale. */
export const numberIn = (text = ''): number => (text ? Number(text.replaceAll(',', '')) : NaN)
