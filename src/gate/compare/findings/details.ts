import { placeAtHead, type Diff } from '../../../core/diff.js'
import type { Finding, FindingDetail } from '../../../core/items/finding.js'
import type { FindingChanges } from './changes.js'

const CHANGES = ['new', null, 'known', 'fixed']
const MILDEST_FIRST = ['low', 'warning', 'medium', 'error', 'high', 'critical']

function placeOf({ file: path, line, scope }: Finding, diff: Diff | null): FindingDetail['place'] {
  if (path === null || scope !== null) return null
  return diff && line !== null ? placeAtHead(diff, { path, line }) : { path, line }
}

/** This run's findings, and those that were fixed. Without `changes` nothing was compared. */
export function listFindings(
  family: FindingDetail['family'],
  findings: readonly Finding[],
  changes: FindingChanges | undefined,
  diff: Diff | null
): FindingDetail[] {
  const detail = (finding: Finding, change: FindingDetail['change']): FindingDetail => {
    const { rule, message, severity, file, line } = finding
    const place = change === 'fixed' ? null : placeOf(finding, diff)
    return { family, rule, message, severity, change, file, line, place }
  }
  if (!changes) return findings.map(finding => detail(finding, null))
  return [
    ...findings.map(finding => detail(finding, changes.added.has(finding) ? 'new' : 'known')),
    ...changes.fixed.map(finding => detail(finding, 'fixed'))
  ]
}

/** New findings first, and of those the gravest, since a summary has room for only a few. */
export const byUrgency = (a: FindingDetail, b: FindingDetail): number =>
  CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) ||
  MILDEST_FIRST.indexOf(b.severity ?? '') - MILDEST_FIRST.indexOf(a.severity ?? '')
