import { createHash } from 'node:crypto'
import path from 'node:path'
import { cached, groupBy } from '../../core/collections.js'
import { remark } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import { isRead, someNames, loadReport, type OpenedReport, type ReadReport } from './open.js'
import { sum } from '../kit/scrape.js'
import { isStamped, seriesOf, stampOf } from './stamps.js'

const CLOCK = /\d\d?:\d\d(?::\d\d(?:\.\d+)?)?/g
/** The last is what Ant's junitreport calls its file. */
const AGGREGATE = /aggregat|merged|combined|TESTS-TestSuites/i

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

/** Result files are left alone: tools name one for each project or suite by the time that it ended. */
function seriesIn(outcomes: readonly OpenedReport[]): OpenedReport[][] {
  const stamped = outcomes.filter(({ name, format }) => format && !format.isData && isStamped(name))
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

/** Jest and nyc write the same pages twice, a moment apart: into their folder and into lcov-report inside it. */
function areNested(a: string, b: string): boolean {
  const [one = '', other = ''] = [a, b].map(
    name => `${path.resolve('/', name, '..').replace(/[\\/]lcov-report$/, '')}${path.sep}`
  )
  return path.basename(a) === path.basename(b) && (one.startsWith(other) || other.startsWith(one))
}

async function readDigests(name: string, directory: string): Promise<{ exact: string; timeless: string }> {
  const digest = (text: string): string => createHash('sha256').update(text, 'latin1').digest('hex')
  // A file that has gone since it was read is like no other.
  const raw = await loadReport(name, directory).then(
    report => report.raw,
    () => name
  )
  return { exact: digest(raw), timeless: digest(raw.replace(CLOCK, '')) }
}

/** Equal figures alone never make a copy: two modules may well have three tests each. */
async function copies(reads: readonly ReadReport[], directory: string): Promise<ReadReport[]> {
  const found: ReadReport[] = []
  const nearestFirst = reads.toSorted(
    (a, b) => a.name.split('/').length - b.name.split('/').length || b.name.length - a.name.length
  )
  for (const alike of groupBy(nearestFirst, ({ format, summary }) =>
    JSON.stringify([format.name, summary.figures])
  ).values()) {
    if (alike.length === 1) continue
    const seen = new Set<string>()
    const namesByContent = new Map<string, string[]>()
    for (const read of alike) {
      const { exact, timeless } = await readDigests(read.name, directory)
      const twins = cached(namesByContent, timeless, () => [])
      if (seen.has(read.run ?? exact) || twins.some(name => areNested(name, read.name))) found.push(read)
      else twins.push(read.name)
      seen.add(read.run ?? exact)
    }
  }
  return found
}

/** The modules' reports, where the build has also made one of them all. */
function aggregated(reads: readonly ReadReport[]): ReadReport[] {
  const sizeOf = ({ summary: { figures } }: ReadReport): number => figures[0]?.of ?? figures[0]?.value ?? 0
  const addable = reads.filter(({ format }) => format.family === 'coverage' || format.family === 'tests')
  return [...groupBy(addable, read => read.format).values()].flatMap(peers => {
    const modules = peers.filter(({ name }) => !AGGREGATE.test(name))
    const size = sum(modules.map(sizeOf))
    return peers.some(read => AGGREGATE.test(read.name) && sizeOf(read) === size) ? modules : []
  })
}

/** Leaves out what would count a run twice, and says so. */
export async function withoutRepeats(
  outcomes: readonly OpenedReport[],
  directory: string
): Promise<{ kept: OpenedReport[]; notes: Note[] }> {
  const kept = new Set(outcomes)
  const notes: Note[] = []
  const drop = (repeats: readonly OpenedReport[], why: string): void => {
    repeats.forEach(repeat => kept.delete(repeat))
    if (repeats.length > 0) notes.push(remark(`Not counted, as ${why}: ${someNames(repeats)}.`))
  }
  const older = seriesIn(outcomes).flatMap(runs => {
    const newest = newestOf(runs)
    if (newest.length > 1) {
      newest.forEach(run => kept.delete(run))
      kept.add(unordered(newest))
    }
    return runs.filter(run => !newest.includes(run))
  })
  drop(older, 'there is a newer run')
  drop(await copies([...kept].filter(isRead), directory), 'another file holds the same run')
  drop(aggregated([...kept].filter(isRead)), 'an aggregate report includes them')
  return { kept: [...kept], notes }
}
