import { idsIn, isChosen, nameOf } from '../format/contents.js'
import type { SeriesKey } from '../format/layout.js'
import { Problem, quoteAll } from '../../core/problem.js'
import { adopt, type Configured } from './adopt.js'
import type { Imported } from './import-file.js'
import { merge } from '../edit/merge.js'
import type { Observations } from './observations.js'
import { amounts, emptySeries, type Plan } from '../edit/plan.js'
import type { WholeSeries } from '../edit/whole-series.js'

export interface Destination extends Partial<SeriesKey> {
  /** Where values go when neither a flag nor the file says. */
  readonly usual: SeriesKey
  /** Only this entry of a data.js. */
  readonly entry?: string
  readonly configured: readonly Configured[]
}

/** What is to be added to one series, given what that has. */
export interface Arrival {
  readonly key: SeriesKey
  fitTo(stored: WholeSeries): ReturnType<typeof adopt>
}

/** `--suite b` picks b from a file of several suites, and imports a file's only suite as b. Likewise `--branch`. */
function select(series: readonly WholeSeries[], part: keyof SeriesKey, name?: string): readonly WholeSeries[] {
  const names = new Set(series.map(({ key }) => key[part]))
  if (name === undefined) return series
  if (names.has(name)) return series.filter(({ key }) => key[part] === name)
  if (names.size > 1) throw new Problem(`--${part} must be one of those in the file: ${quoteAll(names)}.`)
  return series.map(one => ({ ...one, key: { ...one.key, [part]: name } }))
}

function arrivalsOfGroups({ groups }: Observations, destination: Destination): Arrival[] {
  const { usual, suite, branch = usual.branch, configured } = destination
  const entry = destination.entry ?? (suite !== undefined && groups.has(suite) ? suite : undefined)
  const chosen = [...groups].filter(([name]) => name === (entry ?? name))
  if (groups.size > 0 && (chosen.length === 0 || (chosen.length > 1 && suite !== undefined)))
    throw new Problem(`choose one of its entries with --entry: ${quoteAll(groups.keys())}.`)
  return chosen.map(([name, observations]) => ({
    key: { suite: suite ?? (groups.size > 1 ? name : usual.suite), branch },
    fitTo: stored => adopt(observations, stored, configured)
  }))
}

export function arrivalsOf(imported: Imported, destination: Destination): Arrival[] {
  if ('groups' in imported) {
    if (![...imported.groups.values()].some(group => group.some(({ values }) => values.length > 0)))
      throw new Problem('it holds no values to import.')
    return arrivalsOfGroups(imported, destination)
  }
  const series = select(select(imported.series, 'suite', destination.suite), 'branch', destination.branch)
  return series.map(contents => ({ key: contents.key, fitTo: () => ({ contents, leftOut: 0 }) }))
}

export function planImport(history: readonly WholeSeries[], arrivals: readonly Arrival[]): Plan {
  const [lines, warnings]: [string[], string[]] = [[], []]
  let rewritten: WholeSeries[] = []
  for (const arrival of arrivals) {
    const { key } = arrival
    const stored = [...rewritten, ...history].find(other => isChosen(other.key, key)) ?? emptySeries(key)
    const { contents: incoming, leftOut } = arrival.fitTo(stored)
    const { contents, runs, values, points, items, conflicts } = merge(stored, incoming)
    if (leftOut > 0)
      warnings.push(
        `${nameOf(key)} leaves out ${amounts({ value: leftOut })} of dated measures: only earlier days without a file are filled.`
      )
    if (conflicts > 0)
      warnings.push(`${nameOf(key)} keeps its own where the file differs, in ${amounts({ value: conflicts })}.`)
    if (runs + values + points + items === 0) continue
    rewritten = [...rewritten.filter(other => other !== stored), contents]
    const counts = { run: runs, 'further value': values, 'dated point': points }
    const gain = runs + values + points > 0 ? amounts(counts) : `the items of ${amounts({ run: items })}`
    lines.push(`${nameOf(key)}: gains ${gain} (${quoteAll(idsIn(incoming), 5)})`)
  }
  return { rewritten, lines, warnings }
}
