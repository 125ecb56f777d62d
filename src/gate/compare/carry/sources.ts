import picomatch from 'picomatch'
import type { CompareContext } from '../context.js'

type Source = NonNullable<CompareContext['reports']>[number]

/** Whether an entry of `reports` names a report. As when files are looked for, a later `!` takes it out again. */
function names({ files }: Source, report: string, { repository }: CompareContext): boolean {
  const path = repository.fromDirectory(report)
  const last = files.findLast(pattern => {
    const glob = repository.fromDirectory(pattern.replace(/^!/, '').replaceAll('\\', '/'))
    return glob === path || (glob !== '' && picomatch.isMatch(path, glob, { dot: true }))
  })
  return last !== undefined && !last.startsWith('!')
}

/**
 * What the config says of a report that the baseline has and this run lacks:
 * - `optional`: its entry may find nothing, and found nothing.
 * - `expected`: discovery would take it, or a glob that found others.
 * - `unwanted`: no entry names it any more, or the one that does found nothing, which is an error already.
 */
export function standingOf(
  report: string,
  prefix: string,
  present: readonly string[],
  context: CompareContext
): 'optional' | 'expected' | 'unwanted' {
  // A job that reports for others need not name any report.
  if (!context.reports?.length) return 'expected'
  const isOfPrefix = ({ name }: Source): boolean => name === null || prefix.startsWith(`${name}/`)
  const source = context.reports.findLast(one => isOfPrefix(one) && names(one, report, context))
  if (!source) return 'unwanted'
  const pattern = source.files.findLast(one => names({ ...source, files: [one] }, report, context)) ?? ''
  if (present.some(other => names({ ...source, files: [pattern] }, other, context))) return 'expected'
  return source.optional ? 'optional' : 'unwanted'
}
