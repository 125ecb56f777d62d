import { groupBy } from '../../core/collections.js'
import { Problem } from '../../core/problem.js'
import { someNames, type OpenedReport } from './open.js'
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

/** Of pages whose names differ only by a time, the newest counts. */
export function newestRuns(reports: readonly OpenedReport[]): { kept: OpenedReport[]; older: OpenedReport[] } {
  const kept = new Set(reports)
  const older = seriesIn(reports).flatMap(runs => {
    const newest = newestOf(runs)
    runs.forEach(run => (newest.length === 1 && run === newest[0]) || kept.delete(run))
    if (newest.length > 1) kept.add(unordered(newest))
    return runs.filter(run => !newest.includes(run))
  })
  return { kept: [...kept], older }
}
