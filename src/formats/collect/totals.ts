import { groupBy } from '../../core/collections.js'
import { addUp, remark, warning } from '../../core/measure.js'
import type { Measure, Measurements, Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import type { Format } from '../format.js'
import { additionOf, FAMILIES, measureOfFigure, rankOf, type Figure } from '../../core/families.js'
import { isRead, someNames, type OpenedReport } from './open.js'
import { isStamped, stableName } from './stamps.js'

type Known = OpenedReport & { readonly format: Format }

/** Reports whose figures are added up, and the names that set them apart from other such groups. */
interface Group {
  readonly names: readonly string[]
  readonly reports: readonly Known[]
}

interface Grouping {
  readonly groups: readonly Group[]
  readonly notes: readonly Note[]
}

interface Part {
  readonly name: string
  readonly figure: Figure
}

function partsById(reports: readonly OpenedReport[]): Map<string, [Part, ...Part[]]> {
  const parts = reports.filter(isRead).flatMap(({ name, summary }) => summary.figures.map(figure => ({ name, figure })))
  return groupBy(parts, part => part.figure.id)
}

function measuresOf({ names, reports }: Group): Measure[] {
  const unread = reports.filter(report => !isRead(report)).map(({ name }) => name)
  const inOrder = [...partsById(reports)].sort(([a], [b]) => rankOf(a) - rankOf(b))
  return inOrder.map(([, parts]) => {
    const addends = parts.map(({ figure }) => ({ value: figure.value, addition: additionOf(figure) }))
    const total = parts.length > 1 ? addUp(addends) : addends[0]
    const shares = parts.length > 1 ? parts.map(({ name, figure }) => ({ name, value: figure.value })) : []
    const error = new Problem(`it cannot be added up without ${listOf(unread, 3)}.`)
    const pages = parts.map(({ name }) => name)
    const figure = { ...parts[0].figure, alarming: parts.every(part => part.figure.alarming) }
    return measureOfFigure(figure, names, unread.length > 0 ? { error, pages } : { ...total, shares, pages })
  })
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

function eachApart(reports: readonly Known[]): Grouping {
  const names = reports.length > 1 ? distinctNames(reports) : []
  return { groups: reports.map((report, at) => ({ names: names.slice(at, at + 1), reports: [report] })), notes: [] }
}

/** Benchmarks have ids of their own. Where two reports use one, the report's name goes after it. */
function benchmarksApart(reports: readonly Known[]): Grouping {
  const [names, parts] = [distinctNames(reports), partsById(reports)]
  const groups = reports.map((report, at) => {
    if (!isRead(report)) return { names: [], reports: [report] }
    const figures = report.summary.figures.map(figure =>
      parts.get(figure.id)?.length === 1
        ? figure
        : { ...figure, id: `${figure.id}/${names[at]}`, title: `${figure.title} (${names[at]})` }
    )
    return { names: [], reports: [{ ...report, summary: { figures } }] }
  })
  return { groups, notes: [] }
}

function mayOverlap({ platform: one }: Format, { platform: other }: Format): boolean {
  return one === 'any' || other === 'any' || (one !== undefined && one === other)
}

/** Two tools' accounts of one run, such as a page and the result file that it was made from. */
function agree(reports: readonly Known[], others: readonly Known[]): boolean {
  const facts = (of: readonly Known[]): Map<string, string> =>
    new Map(
      measuresOf({ names: [], reports: of })
        .filter(({ unit }) => unit !== 'ms')
        .map(({ id, value, addition }) => [id, JSON.stringify([value?.toFixed(6), addition])])
    )
  const [ours, theirs] = [facts(reports), facts(others)]
  const both = [...ours.keys()].filter(id => theirs.has(id))
  // One run's files differ in what they call a function or a branch, but not in their lines.
  const shared = both.includes('coverage.lines') ? ['coverage.lines'] : both
  return (
    [...reports, ...others].every(isRead) && shared.length > 0 && shared.every(id => ours.get(id) === theirs.get(id))
  )
}

function byTool(reports: readonly Known[]): Grouping {
  const notes: Note[] = []
  const tools: [Format, Known[]][] = []
  const fullestFirst = [...groupBy(reports, report => report.format)].sort(
    (a, b) => partsById(b[1]).size - partsById(a[1]).size
  )
  for (const [format, own] of fullestFirst) {
    const [twin] =
      tools.find(
        ([other, theirs]) => (mayOverlap(format, other) || format.isData !== other.isData) && agree(own, theirs)
      ) ?? []
    if (twin) notes.push(remark(`Not counted, as ${twin.title} reports the same run: ${someNames(own)}.`))
    else tools.push([format, own])
  }
  if (!tools.some(([format]) => tools.some(([other]) => other !== format && mayOverlap(format, other)))) {
    const counted = new Set(tools.map(([format]) => format))
    return { groups: [{ names: [], reports: reports.filter(({ format }) => counted.has(format)) }], notes }
  }
  const titles = listOf(tools.map(([format]) => format.title))
  return {
    groups: tools.map(([format, own]) => ({ names: [format.name], reports: own })),
    notes: [...notes, remark(`Kept apart, as they may count the same things or count differently: ${titles}.`)]
  }
}

function allSkipped({ reports }: Group): Note[] {
  const parts = partsById(reports).get('tests.skipped')
  if (!parts?.every(({ figure }) => figure.alarming)) return []
  return [warning(`Every test was skipped in ${someNames(parts)}.`)]
}

/** The measures of reports that share a name, or have none. */
export function totalsOf(outcomes: readonly OpenedReport[], name: string | null): Measurements {
  const known = outcomes.filter((outcome): outcome is Known => outcome.format !== undefined)
  const groupings = FAMILIES.map(family => {
    const reports = known.filter(({ format }) => format.family === family)
    if (family === 'benchmark') return benchmarksApart(reports)
    return family === 'lighthouse' || family === 'load' ? eachApart(reports) : byTool(reports)
  })
  const groups = groupings.flatMap(grouping => grouping.groups)
  return {
    measures: groups.flatMap(group =>
      measuresOf({ ...group, names: name === null ? group.names : [name, ...group.names] })
    ),
    notes: [...groupings.flatMap(grouping => grouping.notes), ...groups.flatMap(allSkipped)]
  }
}
