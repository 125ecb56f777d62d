import type { Format } from '../format.js'
import { at, listAt, numberAt, optionalListAt } from '../kit/embedded.js'
import { checkTotal } from '../kit/figures.js'
import { entriesAt, jsonIn } from '../kit/json.js'
import type { Ratio } from '../kit/scrape.js'
import { addRatios, linesFrom, NOTHING, type Mark } from './files/marks.js'
import { coverageWithFiles } from './files/totals.js'
import type { ReportedFile, ReportedLines } from './reported-file.js'

const META = /^\s*\{\s*"meta"\s*:\s*\{[^{}]*"branch_coverage"[^{}]*"show_contexts"/

function countsIn(summary: unknown): { lines: Ratio; branches: Ratio } {
  const kind = (name: string, all: string): Ratio => {
    const [covered, total] = [numberAt(summary, `covered_${name}`), numberAt(summary, all)]
    checkTotal(name, total, covered + numberAt(summary, `missing_${name}`))
    return { covered, total }
  }
  const hasBranches = at(summary, 'num_branches') !== undefined
  return { lines: kind('lines', 'num_statements'), branches: hasBranches ? kind('branches', 'num_branches') : NOTHING }
}

function linesOf(file: unknown): ReportedLines {
  const excluded = new Set(listAt(file, 'excluded_lines'))
  const marks = (key: string, isHit: boolean): Mark[] =>
    listAt(file, key).flatMap((line): Mark[] => (excluded.has(line) ? [] : [[Number(line), isHit]]))
  return linesFrom([...marks('executed_lines', true), ...marks('missing_lines', false)])
}

/** A branch is a jump from one line to another. Versions before 6.5 list none. */
function branchHits(file: unknown): boolean[] {
  const jumps = (key: string, isHit: boolean): { from: number; to: number; isHit: boolean }[] =>
    optionalListAt(file, key).map(jump => ({
      from: Number(at(jump, 0)),
      to: Number(at(jump, 1)),
      isHit
    }))
  return [...jumps('executed_branches', true), ...jumps('missing_branches', false)]
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .map(jump => jump.isHit)
}

function reportedFile([path, file]: [string, unknown]): ReportedFile {
  const { lines, branches } = countsIn(at(file, 'summary'))
  return {
    path,
    lines,
    counts: { branches },
    readLines: () => linesOf(file),
    readUnits: () => ({ branches: branchHits(file) })
  }
}

export const coveragePyJson: Format = {
  name: 'coverage-py-json',
  title: 'coverage.py JSON',
  family: 'coverage',
  command: '`coverage json`',
  limits: 'It lists a docstring that ran as a covered line, which can raise `coverage.changed`.',
  platform: 'python',
  isData: true,
  recognises: ({ head }) => META.test(head),
  read(report) {
    const data = jsonIn(report)
    const { lines, branches } = countsIn(at(data, 'totals'))
    return coverageWithFiles({ lines, branches, total: addRatios([lines, branches]) }, () =>
      entriesAt(data, 'files').map(reportedFile)
    )
  }
}
