import type { Format } from '../../format.js'
import { isConsoleWith, linesOf, numberIn } from './console.js'
import { benchmarks } from './contents.js'

const RESULT = / x ([\d,.]+) ops\/sec (?:±|\+-|\+\/-)\s?[\d.]+% \(\d+ runs? sampled\)/
/** A benchmark that threw prints its name, a colon and a space, and perhaps the error. A heading has no such space. */
const FAILURE = /^\S.{0,200}: +(?:\w*Error\b.*|(?:errno|code|message): .*)?\r?$/gm

export const benchmarkJs: Format = {
  name: 'benchmark-js',
  title: 'Benchmark.js',
  family: 'benchmark',
  isData: true,
  command: 'Print `String(event.target)` on each `cycle`',
  limits: 'Gives `ops/sec`.',
  recognises: report => isConsoleWith(report, /ops\/sec.{1,40} runs? sampled\)/),
  read(report) {
    const results = linesOf(report).flatMap(line => {
      const result = RESULT.exec(line)
      return result ? { name: line.slice(0, result.index).trim(), value: numberIn(result[1]), unit: 'ops/sec' } : []
    })
    return benchmarks(results, { failed: report.raw.match(FAILURE)?.length })
  }
}
