import { benchmarkFigures, type BenchmarkResult } from '../../../core/benchmarks/results.js'
import { groupBy } from '../../../core/collections.js'
import { LIMITS } from '../../../core/limits.js'
import { Problem, quote } from '../../../core/problem.js'
import { plural } from '../../../core/text.js'
import { BrokenRun, EmptyRun, misread, type ReportContents } from '../../format.js'

interface Outcome {
  /** How many benchmarks failed. A failure that names none, such as one to compile, counts as one. */
  readonly failed?: number
  /** The output lacks the harness's closing line. */
  readonly isUnfinished?: boolean
}

export function refuseNamesakes(ids: readonly string[]): void {
  const [name] = [...groupBy(ids, id => id)].find(([, alike]) => alike.length > 1) ?? []
  if (name !== undefined)
    throw new Problem('two of its benchmarks have the same name. Give each its own.', `The name is ${quote(name)}.`)
}

/** What a harness's report says. A run with no result is an error, and one with failures is red. */
export function benchmarks(
  results: readonly BenchmarkResult[],
  { failed = 0, isUnfinished }: Outcome = {}
): ReportContents {
  if (results.length === 0) {
    const Fault = failed > 0 ? BrokenRun : EmptyRun
    throw new Fault(
      `no benchmark has a result${failed > 0 ? ', and the run failed' : ''}. Check the step that runs them.`
    )
  }
  if (results.length > LIMITS.measures)
    throw new Problem(
      `it has ${results.length} figures of benchmarks, more than the limit of ${LIMITS.measures} measures.`
    )
  const figures = benchmarkFigures(results)
  refuseNamesakes(figures.map(({ id }) => id))
  if (results.some(({ name }) => !name.trim())) throw misread('one of its benchmarks has no name')
  if (!figures.every(({ value }) => Number.isFinite(value))) throw misread('one of its results is not a number')
  if (failed > 0) {
    return {
      figures: [...figures, { id: 'benchmark.failed', value: failed, alarming: true }],
      caveat: `shows that ${plural(failed, 'benchmark')} failed.`
    }
  }
  return {
    figures,
    caveat: isUnfinished ? "lacks the harness's last line, so some benchmarks may not have run." : undefined
  }
}
