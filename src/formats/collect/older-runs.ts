import { groupBy } from '../../core/collections.js'
import { Problem } from '../../core/problem.js'
import { medianOf } from '../../core/numbers/median.js'
import { isRead, someNames, type OpenedReport } from './open.js'
import { isStamped, seriesOf, stampOf } from '../kit/stamps.js'

/** The newest of some runs: more than one when that depends on whether their names put the day or the month first. */
function newestOf(runs: readonly OpenedReport[]): OpenedReport[] {
  const newest = (['dmy', 'mdy'] as const).flatMap(order => {
    const stamped = runs.flatMap(run => {
      const stamp = stampOf(run.name, order)
      return stamp ? { run, key: stamp + run.name } : []
    })
    return stamped.length < runs.length ? [] : stamped.reduce((a, b) => (a.key > b.key ? a : b)).run
  })
  return newest.length > 0 ? [...new Set(newest)] : [...runs]
}

/** Data files are left alone: tools name one for each project or suite by the time that it ended. */
function seriesIn(reports: readonly OpenedReport[]): OpenedReport[][] {
  const stamped = reports.filter(({ name, format }) => format && !format.isData && isStamped(name))
  return [
    ...groupBy(stamped, ({ name, format, subject }) => JSON.stringify([format?.name, seriesOf(name), subject])).values()
  ]
}

function unordered(runs: readonly OpenedReport[]): OpenedReport {
  const [{ name, format }] = runs as [OpenedReport]
  const names = someNames(runs)
  const problem = new Problem(
    `the dates in ${names} do not say which is newest. Put the year first, or name one in \`reports\`.`
  )
  return { name: seriesOf(name), format, problem }
}

/** Lighthouse CI takes its samples of a URL one after another. A report from before that is of an older run. */
const SAMPLING_MS = 15 * 60_000

/** NaN for a name with no time of day. */
function momentOf({ name }: OpenedReport): number {
  const [day, time] = (stampOf(name, 'dmy') ?? stampOf(name, 'mdy') ?? '').trim().split(/ +/).slice(-2)
  return Date.parse(`${day}T${time}Z`)
}

function samplesOf(newest: OpenedReport, runs: readonly OpenedReport[]): OpenedReport[] {
  const isSample = (run: OpenedReport): boolean => Math.abs(momentOf(newest) - momentOf(run)) <= SAMPLING_MS
  return newest.format?.family === 'lighthouse' ? runs.filter(run => run === newest || isSample(run)) : [newest]
}

/** The newest sample with the median of each figure. A sample that could not be read takes its place, as an error. */
function withMedians(newest: OpenedReport, samples: readonly OpenedReport[]): (OpenedReport & { samples?: number })[] {
  if (samples.length === 1) return [newest]
  if (!isRead(newest) || !samples.every(isRead)) return samples.filter(sample => !isRead(sample)).slice(-1)
  const all = samples.flatMap(({ summary }) => summary?.figures ?? [])
  const figures = [...groupBy(all, ({ id }) => id).values()].map(same => ({
    ...same[0],
    value: medianOf(same.map(({ value }) => value))
  }))
  return [{ ...newest, summary: { figures }, samples: samples.length }]
}

/** Of pages whose names differ only by a time, the newest counts, together with the other samples of its run. */
export function newestRuns(reports: readonly OpenedReport[]): { kept: OpenedReport[]; older: OpenedReport[] } {
  const replacements = new Map<OpenedReport, OpenedReport[]>()
  const older = seriesIn(reports).flatMap(runs => {
    const candidates = newestOf(runs)
    const [newest, rival] = candidates as [OpenedReport, OpenedReport?]
    const counted = rival ? candidates : samplesOf(newest, runs)
    for (const run of runs) replacements.set(run, [])
    replacements.set(newest, rival ? [unordered(candidates)] : withMedians(newest, counted))
    return runs.filter(run => !counted.includes(run))
  })
  return { kept: reports.flatMap(report => replacements.get(report) ?? report), older }
}
