import type { ReadReport } from '../format.js'
import { lettersAndDigits } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'

async function readAll(reports: readonly ReadReport[]): Promise<ReportedFinding[]> {
  const read = async ({ summary }: ReadReport): Promise<readonly ReportedFinding[] | null | undefined> =>
    summary.findings?.()
  const lists = await Promise.all(reports.map(report => read(report).catch(() => null)))
  return lists.flatMap(list => list ?? [])
}

/**
 * Whether most findings of one side are the other's too. Two formats of a scan agree in the rule or in the message,
 * though seldom in both. Undefined where a side lists none.
 */
export async function shareFindings(
  some: readonly ReadReport[],
  others: readonly ReadReport[]
): Promise<boolean | undefined> {
  const [ours, theirs] = [await readAll(some), await readAll(others)]
  if (ours.length === 0 || theirs.length === 0) return undefined
  const namesOf = ({ rule, message }: ReportedFinding): string[] =>
    [rule, message].map(lettersAndDigits).filter(Boolean)
  const known = new Set(theirs.flatMap(namesOf))
  return ours.filter(finding => namesOf(finding).some(name => known.has(name))).length > ours.length / 2
}
