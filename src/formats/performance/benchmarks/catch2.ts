import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import { misread, type Format } from '../../format.js'
import { countOf, isConsoleWith, linesOf, numberIn } from './console.js'
import { benchmarks } from './contents.js'

const TIME = String.raw`(\d[\d.e+-]*) (ns|us|ms|s|m)`
/** After the name: samples, iterations, and the estimated run time, or under --benchmark-no-analysis the mean. */
const ROW = new RegExp(String.raw` \d+ +\d+ +${TIME}$`)
/** The mean with its bounds. The standard deviation follows in the same form. */
const STATISTIC = new RegExp(`^ +${TIME} +${TIME} +${TIME}$`)
const HEADING = /^benchmark name +samples +iterations/

function readTable(rows: readonly string[], hasMeanInRow: boolean, scope: string): BenchmarkResult[] {
  const results: BenchmarkResult[] = []
  let wrapped: string[] = []
  for (const [at, line] of rows.entries()) {
    const row = ROW.exec(line)
    if (!row) {
      if (/^\S/.test(line) && !line.includes('Benchmark failed')) wrapped.push(line)
      else wrapped = []
      continue
    }
    const [, mean, unit = null] = (hasMeanInRow ? row : STATISTIC.exec(rows[at + 1] ?? '')) ?? []
    const name = [...wrapped, line.slice(0, row.index)].join(' ').trim()
    if (mean) results.push({ name, scope, value: numberIn(mean), unit })
    wrapped = []
  }
  const expected = hasMeanInRow ? 0 : Math.max(countOf(rows, ROW), Math.floor(countOf(rows, STATISTIC) / 2))
  if (results.length < expected) throw misread('a row of its table is cut off, or broken by what a benchmark printed')
  return results
}

/** Rulers divide the output: a test case's name, its place and a table's heading, and the table's rows. */
function readTables(lines: readonly string[]): BenchmarkResult[] {
  const blocks: string[][] = [[]]
  for (const line of lines) {
    if (/^(?:-{40,}|={40,})$/.test(line)) blocks.push([])
    else blocks.at(-1)?.push(line)
  }
  let scope = ''
  return blocks.flatMap((block, at) => {
    if (block.some(line => /^\.{40,}$/.test(line))) scope = blocks[at - 1]?.map(line => line.trim()).join('/') ?? ''
    const heading = block.findLast(line => HEADING.test(line))
    return heading ? readTable(blocks[at + 1] ?? [], heading.endsWith(' mean'), scope) : []
  })
}

export const catch2: Format = {
  name: 'catch2',
  title: 'Catch2',
  family: 'benchmark',
  isData: true,
  command: 'The console reporter, saved to a file',
  limits: 'A failed test case counts as a failed benchmark.',
  recognises: report => isConsoleWith(report, /^benchmark name +samples +iterations/m),
  read(report) {
    const lines = linesOf(report)
    const failedCases = lines.map(line =>
      Number(/^test cases: .*\| +(\d+) failed(?! as expected)/.exec(line)?.[1] ?? 0)
    )
    const failed = Math.max(
      countOf(lines, /Benchmark failed \(/),
      failedCases.reduce((a, b) => a + b)
    )
    const isUnfinished = countOf(lines, /^(?:test cases: |All tests passed)/) === 0
    return benchmarks(readTables(lines), { failed, isUnfinished })
  }
}
