import { goResults, type GoLine } from '../../../core/benchmarks/go.js'
import type { Format } from '../../format.js'
import { countOf, isConsoleWith, linesOf } from './console.js'
import { benchmarks } from './contents.js'

const NAME = /^Benchmark(?!\p{Ll})\S*/u
const RESULT = /^\s+\d+\s+(-?\d[\d.e+-]*\s+[^\s\d].*)$/

/** What a benchmark prints comes between its name and its result, which then starts a later line. */
function resultLines(lines: readonly string[]): GoLine[] {
  const found: GoLine[] = []
  let [name, scope]: (string | undefined)[] = []
  for (const line of lines) {
    scope = /^pkg: (\S+)/.exec(line)?.[1] ?? scope
    const own = NAME.exec(line)?.[0]
    name = own ?? name
    const figures = RESULT.exec(own ? line.slice(own.length) : ` ${line}`)?.[1]
    if (!name || !figures || !(own || figures.includes(' ns/op'))) continue
    found.push({ name, scope, figures })
    name = undefined
  }
  return found
}

export const goBench: Format = {
  name: 'go-bench',
  title: 'go test -bench',
  family: 'benchmark',
  isData: true,
  command: '`go test -bench . -benchmem > bench.txt`',
  limits: 'Not with `-json`. Repeats by `-count` give their median.',
  recognises: report => isConsoleWith(report, /^goarch: \w+\r?$|^Benchmark\S*[ \t]+\d+[ \t]+[\d.]+ ns\/op/m),
  read(report) {
    const lines = linesOf(report)
    const failed = countOf(lines, /--- FAIL: /) || Math.min(1, countOf(lines, /^(?:FAIL\b|panic: |exit status [1-9])/))
    const isUnfinished =
      lines.findLastIndex(line => line.startsWith('goarch: ')) >
      lines.findLastIndex(line => /^(?:PASS$|ok\s)/.test(line))
    return benchmarks(goResults(resultLines(lines)), { failed, isUnfinished })
  }
}
