import { createHash } from 'node:crypto'
import path from 'node:path'
import { cached, groupBy } from '../../core/collections.js'
import type { ReadContext } from '../kit/parts.js'
import { loadReport, type SoundReport } from './open.js'

const CLOCK = /\d\d?:\d\d(?::\d\d(?:\.\d+)?)?/g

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
export async function findCopies(
  reads: readonly SoundReport[],
  { directory, repository }: ReadContext
): Promise<SoundReport[]> {
  const found: SoundReport[] = []
  const nearestFirst = reads.toSorted(
    (a, b) => a.name.split('/').length - b.name.split('/').length || b.name.length - a.name.length
  )
  // Two packages may write the very same file about their own sources. Their items tell whether they are one.
  const keyOf = ({ name, format, summary, run }: SoundReport): string =>
    JSON.stringify([
      format.name,
      // Not every page of one run shows its duration.
      summary.figures.filter(({ id }) => run === undefined || id !== 'tests.duration'),
      (summary.files ?? summary.findings ?? summary.tests) && repository.packageOf(name)
    ])
  for (const alike of groupBy(nearestFirst, keyOf).values()) {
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
