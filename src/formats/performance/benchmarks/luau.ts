import type { Format } from '../../format.js'
import { countOf, isConsoleWith, linesOf, numberIn } from './console.js'
import { benchmarks } from './contents.js'

const RESULT = /^SUCCESS: (.+?): +([\d.]+)ms \+\/- +\S+% on (.+)$/

export const luau: Format = {
  name: 'luau',
  title: 'Luau',
  family: 'benchmark',
  isData: true,
  command: "Luau's `bench.py`, saved to a file",
  recognises: report => isConsoleWith(report, /SUCCESS\S{0,9}: .{1,200}ms \+\/- /),
  read(report) {
    const lines = linesOf(report)
    const results = lines.flatMap(line => {
      const [, name, time, machine] = RESULT.exec(line) ?? []
      return name ? { name: name.trim(), scope: machine, value: numberIn(time), unit: 'ms' } : []
    })
    return benchmarks(results, { failed: countOf(lines, /^FAILED: /) })
  }
}
