import { append } from '../../core/collections.js'
import type { Format, ReportContents } from '../format.js'
import { at, listAt, numberAt, optionalListAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { entriesAt, jsonIn } from '../kit/json.js'
import type { Ratio } from '../kit/scrape.js'
import { countHits, countLines, hasRun, linesFrom, mergeMarks, type Mark } from './files/marks.js'
import { coverageFromFiles, coverageWithFiles } from './files/totals.js'
import type { ReportedFile } from './reported-file.js'

const FORMATTED = /^\s*\{\s*(?:"\$schema"\s*:\s*"[^"]*"\s*,\s*)?"meta"\s*:\s*\{[^{}]*"simplecov_version"/
// A suite's name, then a file's path, then its hits: a bare list before 0.18.
const RESULT_SET =
  /^\s*\{\s*"[^"]*"\s*:\s*\{\s*"coverage"\s*:\s*\{\s*"[^"]*"\s*:\s*(?:\{\s*"lines"\s*:\s*)?\[\s*(?:null|\d+|\])/

/** Code between `# :nocov:` comments is "ignored". */
function isCounted(hits: unknown): boolean {
  return hits !== null && hits !== 'ignored'
}

function lineMarks(hits: readonly unknown[]): Mark[] {
  return hits.flatMap((own, index): Mark[] => (isCounted(own) ? [[index + 1, hasRun(own)]] : []))
}

function reportedFile(path: string, marks: readonly Mark[], branches: boolean[], functions: boolean[]): ReportedFile {
  const lines = linesFrom(marks)
  return {
    path,
    lines: countLines(lines),
    counts: { branches: countHits(branches), functions: countHits(functions) },
    readLines: () => lines,
    readUnits: () => ({ branches, functions })
  }
}

function formattedFile([path, file]: [string, unknown]): ReportedFile {
  const units = (key: string): boolean[] =>
    optionalListAt(file, key)
      .map(unit => at(unit, 'coverage'))
      .filter(isCounted)
      .map(hasRun)
  return reportedFile(path, lineMarks(listAt(file, 'lines')), units('branches'), units('methods'))
}

/** coverage.json, which is also the data of the page. It states totals since version 1. */
export function readFormatted(data: unknown): ReportContents {
  const listFiles = (): ReportedFile[] => entriesAt(data, 'coverage').map(formattedFile)
  if (at(data, 'total') === undefined) return coverageFromFiles(listFiles())
  const kind = (name: string): Ratio | undefined => {
    if (at(data, 'total', name) === undefined) return undefined
    const stated = (part: string): number => numberAt(data, 'total', name, part)
    checkTotal(name, stated('total'), stated('covered') + stated('missed'))
    return { covered: stated('covered'), total: stated('total') }
  }
  const totals = { lines: kind('lines'), branches: kind('branches'), functions: kind('methods') }
  return coverageWithFiles(totals, () => (totals.lines ? listFiles() : []))
}

/** Merges as SimpleCov does. For a file that a suite never loaded it guesses which lines are code, and another's `null` corrects that. */
function mergedFile([path, results]: [string, unknown[]]): ReportedFile {
  const lists = results.map(result => (Array.isArray(result) ? result : listAt(result, 'lines')))
  const marks = lists.flatMap(lineMarks).filter(([line, ran]) => ran || lists.every(list => list[line - 1] !== null))
  const within = (key: string): [string, unknown][] =>
    results.flatMap(result => (at(result, key) ? entriesAt(result, key) : []))
  const merge = (units: [string, unknown][]): boolean[] => [
    ...mergeMarks(units.map(([id, hits]) => [id, hasRun(hits)])).values()
  ]
  const branches = within('branches').flatMap(([, arms]) => entriesAt(arms))
  return reportedFile(path, marks, merge(branches), merge(within('methods')))
}

/** .resultset.json has the results of each suite, or of each parallel process. */
function readResultSet(data: unknown): ReportContents {
  const byFile = new Map<string, unknown[]>()
  for (const [, suite] of entriesAt(data)) {
    for (const [path, result] of entriesAt(suite, 'coverage')) append(byFile, path, result)
  }
  return coverageFromFiles([...byFile].map(mergedFile))
}

export const simplecovJson: Format = {
  name: 'simplecov-json',
  title: 'SimpleCov JSON',
  family: 'coverage',
  command: '`SimpleCov.start`',
  limits: 'coverage.json or .resultset.json. The latter also counts code between `# :nocov:` comments.',
  platform: 'ruby',
  isData: true,
  recognises: ({ head }) => FORMATTED.test(head) || RESULT_SET.test(head),
  read: report => (FORMATTED.test(report.head) ? readFormatted : readResultSet)(jsonIn(report))
}
