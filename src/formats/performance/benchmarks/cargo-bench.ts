import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import type { Format } from '../../format.js'
import { countOf, isConsoleWith, linesOf, numberIn } from './console.js'
import { benchmarks } from './contents.js'
import { CRITERION_SIGN, criterionResults } from './criterion-text.js'
import { IAI_SIGN, iaiResults } from './iai.js'

const LIBTEST_SIGN = /bench\S{0,20}: +[\d,.]+ \S+\/iter|^test result: .{0,99} [1-9]\d* measured/m
const RESULT = /\bbench:\s+([\d,.]+) (\S+\/iter) \([^()]*\)(?: = ([\d,.]+) MB\/s)?/
const BROKEN =
  /^error: (?:bench failed|could not compile|\d+ targets? failed)|^thread 'main'.* panicked|^test result: FAILED/

/** Criterion prints these lines too on request, and may put a warning between a name and its result. */
function libtestResults(lines: readonly string[]): BenchmarkResult[] {
  let name = ''
  return lines.flatMap(line => {
    name = /^test (.+?) \.\.\./.exec(line)?.[1]?.trim() ?? name
    const [, time, unit = '', speed] = RESULT.exec(line) ?? []
    if (!time) return []
    const rate = speed ? [{ name, figure: 'MB/s', value: numberIn(speed), unit: 'MB/s' }] : []
    return [{ name, value: numberIn(time), unit }, ...rate]
  })
}

/** One `cargo bench` may run targets of several harnesses, so one format reads them all. */
export const cargoBench: Format = {
  name: 'cargo-bench',
  title: 'cargo bench',
  family: 'benchmark',
  isData: true,
  command: '`cargo bench > bench.txt 2>&1`',
  limits: 'Reads `#[bench]`, Criterion, iai and Gungraun (iai-callgrind). A panic shows only on stderr.',
  recognises: report => [LIBTEST_SIGN, CRITERION_SIGN, IAI_SIGN].some(sign => isConsoleWith(report, sign)),
  read(report) {
    const lines = linesOf(report)
    const failed = countOf(lines, /^test .* \.\.\. FAILED$/) || Math.min(1, countOf(lines, BROKEN))
    const isUnfinished = countOf(lines, /^running \d+ tests?$/) > countOf(lines, /^test result: /)
    const results = [libtestResults, criterionResults, iaiResults].flatMap(read => read(lines))
    return benchmarks(results, { failed, isUnfinished })
  }
}
