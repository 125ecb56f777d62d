import type { BenchmarkResult } from '../../../core/benchmarks/results.js'

// iai and Gungraun count under Valgrind. Each prints a name, and below it indented lines such as `Instructions: 1734`.

export const IAI_SIGN = /^ {2}(?:Instructions|Total bytes): +\S{0,9} *\d/m

/** Hits of each cache are left out: they are small counts that change from one build to the next. */
const FIGURES = new Map<string, Pick<BenchmarkResult, 'figure' | 'unit'>>([
  ['Instructions', { unit: 'instructions' }],
  ['Estimated Cycles', { figure: 'cycles', unit: 'cycles' }],
  ['Total bytes', { figure: 'B/op', unit: 'B/op' }],
  ['Total blocks', { figure: 'allocs/op', unit: 'allocs/op' }]
])

export function iaiResults(lines: readonly string[]): BenchmarkResult[] {
  const results: BenchmarkResult[] = []
  let [name, tool, above]: [string, string, string[]] = ['', '', []]
  let counted = new Map<string, { tool: string; at: number }>()
  for (const line of lines) {
    if (/^\S/.test(line)) above.push(line)
    tool = /^ {2}=+ (\w+) =+$/.exec(line)?.[1] ?? tool
    const [, label = '', digits] = /^ {2}([A-Z][\w ]+): +(\d+)(?:\||$| +\()/.exec(line) ?? []
    const figure = FIGURES.get(label)
    if (!figure) continue
    if (above.length > 0) {
      // Gungraun's name is a path, and its arguments may run over several lines.
      name = above.findLast(text => /^\w+::\w/.test(text)) ?? above.at(-1) ?? ''
      ;[above, counted] = [[], new Map<string, { tool: string; at: number }>()]
    }
    // The first tool that gives a figure counts. Within it the last line does: a total follows the threads.
    const first = counted.get(label) ?? { tool, at: results.length }
    counted.set(label, first)
    if (first.tool === tool) results[first.at] = { name, ...figure, value: Number(digits), better: 'lower' }
  }
  return results
}
