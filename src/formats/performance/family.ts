import { groupBy } from '../../core/collections.js'
import { measureOfFigure, rankOf, type Figure } from '../../core/families.js'
import { remark } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import type { Measurements } from '../../core/suite.js'
import type { Format, ReportContents } from '../format.js'
import { isStamped, stableName } from '../kit/stamps.js'

/** One that could not be read has no `summary`, and still takes part in naming the others. */
interface Known {
  readonly name: string
  readonly format: Format
  readonly subject?: string
  readonly summary?: ReportContents
  /** How many reports its figures are the median of. */
  readonly samples?: number
}

/** From the shortest name to the surest. */
const NAMINGS: readonly ((report: Known) => string)[] = [
  ({ name, subject }) => (subject && isStamped(name) ? subject : stableName(name)),
  ({ name, subject }) => stableName(name) + (subject && isStamped(name) ? `/${subject}` : ''),
  ({ name }) => name
]

/** A benchmark's id is its own, so a report's name goes after it. Before any other id, it is a prefix. */
const isOwnId = ({ title }: Figure): boolean => title !== undefined

function idBeside(figure: Figure, name: string): string {
  return isOwnId(figure) ? `${figure.id}/${name}` : `${name}/${figure.id}`
}

/** With a `name`, it is told from other reports' figures. Its other ids are those beside more or fewer reports. */
function measureOf(figure: Figure, report: Known, prefix: string, name: string | undefined): Measure {
  const named =
    name && isOwnId(figure) ? { ...figure, id: idBeside(figure, name), title: `${figure.title} (${name})` } : figure
  const measure = measureOfFigure(named, name && !isOwnId(figure) ? `${prefix}${name}/` : prefix, {
    pages: [report.name]
  })
  const ids = [figure.id, ...NAMINGS.map(naming => idBeside(figure, naming(report))), ...(figure.otherIds ?? [])]
  return { ...measure, otherIds: [...new Set(ids.map(id => prefix + id))].filter(id => id !== measure.id) }
}

/** The measures of `reports`, named so that they differ from those of all `rivals`, which include them. */
function measureAmong(reports: readonly Known[], rivals: readonly Known[], prefix: string): Measure[] {
  const naming = NAMINGS.find(one => new Set(rivals.map(one)).size === rivals.length)
  const byId = groupBy(
    rivals.flatMap(({ summary }) => summary?.figures ?? []),
    ({ id }) => id
  )
  return reports.flatMap(report => {
    const figures = report.summary?.figures.toSorted((a, b) => rankOf(a.id) - rankOf(b.id)) ?? []
    const name = naming?.(report)
    return figures.map(figure => {
      const rivalCount = report.format.family === 'benchmark' ? (byId.get(figure.id)?.length ?? 0) : rivals.length
      return measureOf(figure, report, prefix, rivalCount > 1 ? name : undefined)
    })
  })
}

/** BenchmarkDotNet writes Sort-report.html and Sort-report-full.json of one run. */
const runNameOf = ({ name }: Known): string => name.replace(/-report[\w-]*\.(?:html|json)$/, '')

/**
 * The reports of one family. Their figures never add up, so each report keeps its own measures. A report of an extra
 * format, which was found and not named, changes no id of the others.
 */
export function measureApart(
  reports: readonly Known[],
  prefix: string,
  isExtra: (format: Format) => boolean = () => false
): Partial<Measurements> {
  const main = reports.filter(({ format }) => !isExtra(format))
  const runs = new Set(main.map(runNameOf))
  const extras = reports.filter(report => isExtra(report.format) && !runs.has(runNameOf(report)))
  const notes = reports.flatMap(({ name, samples }) =>
    samples ? remark(`The figures of ${name} are the median of ${samples} samples of its URL.`) : []
  )
  return {
    measures: [...measureAmong(main, main, prefix), ...measureAmong(extras, [...main, ...extras], prefix)],
    notes
  }
}
