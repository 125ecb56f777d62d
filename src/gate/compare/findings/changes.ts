import { groupBy } from '../../../core/collections.js'
import { isAdded, renamesOf, type Diff } from '../../../core/diff.js'
import type { Finding } from '../../../core/items/finding.js'

export interface FindingChanges {
  readonly added: ReadonlySet<Finding>
  /** The baseline's that are gone, under their files' present names. */
  readonly fixed: readonly Finding[]
}

/** One way for a finding to be the baseline's: by an equal key. A finding with no key takes no part. */
interface Pairing {
  now(finding: Finding): string | false
  before(finding: Finding): string | false
}

const byRule = ({ file, rule }: Finding): string => `${file}\0${rule}`
const byMessage = (finding: Finding): string => `${byRule(finding)}\0${finding.digest}`
const byFingerprint = (finding: Finding): string | false =>
  finding.fingerprint !== null && `${byRule(finding)}\0${finding.fingerprint}`

function isInChangedLine({ file, line }: Finding, diff: Diff | null): boolean {
  const change = file === null ? undefined : diff?.files.get(file)
  return !!change && (line === null ? change.previous === null : isAdded(change, line))
}

/** The surest first. */
function pairingsUnder(diff: Diff | null): Pairing[] {
  const isUntouched = (finding: Finding): boolean => diff !== null && !isInChangedLine(finding, diff)
  const renamed = new Set<string | null>(diff ? renamesOf(diff).values() : [])
  return [
    { now: byFingerprint, before: byFingerprint },
    // Tools hash the path and the code around a finding too, so on an untouched line a new fingerprint proves nothing.
    { now: one => (one.fingerprint === null || isUntouched(one)) && byMessage(one), before: byMessage },
    { now: byMessage, before: one => one.fingerprint === null && byMessage(one) },
    // A message may name its file or class, which was renamed along with it.
    { now: one => renamed.has(one.file) && isUntouched(one) && byRule(one), before: byRule }
  ]
}

function pairOff(now: Set<Finding>, before: Set<Finding>, pairing: Pairing): void {
  if (now.size === 0) return
  const waiting = groupBy(before, finding => pairing.before(finding))
  for (const finding of now) {
    const key = pairing.now(finding)
    const earlier = key === false ? undefined : waiting.get(key)?.pop()
    if (!earlier) continue
    now.delete(finding)
    before.delete(earlier)
  }
}

/** Pairs findings with the baseline's, one to one. Of equal ones, those in changed lines are left over as new. */
export function findChanges(
  findings: readonly Finding[],
  baseline: readonly Finding[],
  diff: Diff | null
): FindingChanges {
  const renames = diff ? renamesOf(diff) : new Map<string, string>()
  const before = new Set(
    baseline.map(finding => {
      const file = finding.file === null ? undefined : renames.get(finding.file)
      return file ? { ...finding, file } : finding
    })
  )
  const now = new Set([
    ...findings.filter(finding => !isInChangedLine(finding, diff)),
    ...findings.filter(finding => isInChangedLine(finding, diff))
  ])
  for (const pairing of pairingsUnder(diff)) pairOff(now, before, pairing)
  return { added: now, fixed: [...before] }
}
