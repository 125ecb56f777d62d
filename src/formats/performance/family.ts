import { groupBy } from '../../core/collections.js'
import { measuresOfTotal } from '../../core/items/totals.js'
import type { Measurements } from '../../core/suite.js'
import type { Format, ReportContents } from '../format.js'
import { isStamped, stableName } from '../kit/stamps.js'

/** One that could not be read has no `summary`, and still takes part in naming the others. */
interface Known {
  readonly name: string
  readonly format: Format
  readonly subject?: string
  readonly summary?: ReportContents
}

/** The first way of naming that tells all of these apart. */
function distinctNames(reports: readonly Known[]): string[] {
  const ways: ((report: Known) => string)[] = [
    ({ name, subject }) => (subject && isStamped(name) ? subject : stableName(name)),
    ({ name, subject }) => stableName(name) + (subject && isStamped(name) ? `/${subject}` : ''),
    ({ name }) => name
  ]
  return ways.map(way => reports.map(way)).find(names => new Set(names).size === names.length) ?? []
}

/** The reports of one family. Their figures never add up, so each report keeps its own measures. */
export function measureApart(reports: readonly Known[], prefix: string): Partial<Measurements> {
  const names = reports.length > 1 ? distinctNames(reports) : []
  const byId = groupBy(
    reports.flatMap(({ summary }) => summary?.figures ?? []),
    ({ id }) => id
  )
  const measures = reports.flatMap(({ name: report, format, summary }, at) => {
    const isBenchmark = format.family === 'benchmark'
    // Benchmarks have ids of their own. Where two reports use one, the report's name goes after it.
    const figures = (summary?.figures ?? []).map(figure =>
      isBenchmark && byId.get(figure.id)?.length !== 1
        ? { ...figure, id: `${figure.id}/${names[at]}`, title: `${figure.title} (${names[at]})` }
        : figure
    )
    return measuresOfTotal(figures, isBenchmark || !names[at] ? prefix : `${prefix}${names[at]}/`, [
      { report, figures }
    ])
  })
  return { measures }
}
