import type { Format } from '../format.js'
import { at, listAt, numberAt } from '../kit/embedded.js'
import { entriesAt, jsonIn } from '../kit/json.js'
import type { Ratio } from '../kit/scrape.js'
import { countHits, countLines, hasRun, linesFrom, type Mark } from './files/marks.js'
import { coverageFromFiles, coverageWithFiles } from './files/totals.js'
import type { ReportedFile } from './reported-file.js'

// Jest may wrap a file's entry in `data`, c8 puts `all` after the path, and version 0 starts with `s`.
const FIRST_FILE =
  /^\s*\{\s*"[^"]*"\s*:\s*\{\s*(?:"data"\s*:\s*\{\s*)?"path"\s*:\s*"[^"]*"\s*,\s*(?:"all"\s*:\s*\w+\s*,\s*)?"(?:statementMap|s)"\s*:\s*\{/
const TOTAL =
  /^\s*\{\s*"total"\s*:\s*\{\s*"lines"\s*:\s*\{\s*"total"\s*:\s*\d+\s*,\s*"covered"\s*:\s*\d+\s*,\s*"skipped"/

/** As istanbul does, this counts a line as covered when any statement that starts on it ran. */
function measuredFile([path, entry]: [string, unknown]): ReportedFile {
  const file = at(entry, 'data') ?? entry
  const starts = entriesAt(file, 's').map(([id, hits]): Mark => [
    numberAt(file, 'statementMap', id, 'start', 'line'),
    hasRun(hits)
  ])
  const lines = linesFrom(starts)
  const statements = starts.map(([, ran]) => ran)
  const branches = entriesAt(file, 'b').flatMap(([id]) => listAt(file, 'b', id).map(hasRun))
  const functions = entriesAt(file, 'f').map(([, hits]) => hasRun(hits))
  return {
    path,
    lines: countLines(lines),
    counts: { statements: countHits(statements), branches: countHits(branches), functions: countHits(functions) },
    readLines: () => lines,
    readUnits: () => ({ statements, branches, functions })
  }
}

export function summaryCounts(summary: unknown): Record<'lines' | 'statements' | 'branches' | 'functions', Ratio> {
  const kind = (name: string): Ratio => ({
    covered: numberAt(summary, name, 'covered'),
    total: numberAt(summary, name, 'total')
  })
  return {
    lines: kind('lines'),
    statements: kind('statements'),
    branches: kind('branches'),
    functions: kind('functions')
  }
}

function summarisedFile([path, summary]: [string, unknown]): ReportedFile {
  const { lines, ...counts } = summaryCounts(summary)
  return { path, lines, counts }
}

export const istanbulJson: Format = {
  name: 'istanbul-json',
  title: 'istanbul JSON',
  family: 'coverage',
  command: '`jest --coverage`, `c8 --reporter=json`',
  limits: 'coverage-final.json, not the raw files in `.nyc_output`.',
  platform: 'javascript',
  isData: true,
  recognises: ({ head }) => FIRST_FILE.test(head),
  // nyc keeps each process's counts there, before source maps and exclusions are applied.
  isPart: (start, name) => name.includes('.nyc_output/') && FIRST_FILE.test(start),
  read: report => coverageFromFiles(entriesAt(jsonIn(report)).map(measuredFile))
}

export const istanbulSummary: Format = {
  name: 'istanbul-summary',
  title: 'istanbul JSON summary',
  family: 'coverage',
  command: '`jest --coverage --coverageReporters=json-summary`',
  limits: 'It has counts for each file, but no lines. Shards and changed lines need coverage-final.json or lcov.info.',
  platform: 'javascript',
  isData: true,
  recognises: ({ head }) => TOTAL.test(head),
  read(report) {
    const data = jsonIn(report)
    return coverageWithFiles(summaryCounts(at(data, 'total')), () =>
      entriesAt(data)
        .filter(([path]) => path !== 'total')
        .map(summarisedFile)
    )
  }
}
