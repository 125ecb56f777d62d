import { placeAtHead, type Diff } from '../../core/diff.js'
import { measureOfFigure } from '../../core/families.js'
import { listsAll, withoutRepeats, type Finding, type FindingDetail } from '../../core/items/finding.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { remark } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import type { CompareContext, CompareStep } from './context.js'
import { findChanges, type FindingChanges } from './finding-changes.js'

type Parts = readonly Part<Finding>[]

const CHANGES = ['new', null, 'known', 'fixed']
const SEVERITIES = ['critical', 'high', 'error', 'medium', 'warning', 'low'].toReversed()

const findingsIn = (parts: Parts): Finding[] => parts.flatMap(({ items }) => items ?? [])

/** The findings of the formats that the other run does not have. */
const ofOtherFormats = (parts: Parts, others: Parts): Finding[] =>
  findingsIn(parts.filter(part => !others.some(({ format }) => format === part.format)))

/** One format took another's place, and none of its findings was recognised. */
function isWordedOtherwise(parts: Parts, baseline: Parts, { added }: FindingChanges): boolean {
  const [come, gone] = [ofOtherFormats(parts, baseline), ofOtherFormats(baseline, parts)]
  return come.length > 0 && gone.length > 0 && come.every(finding => added.has(finding))
}

/** The changes, or why they cannot be told. */
function compareParts(parts: Parts, baseline: Parts | undefined, diff: Diff | null): FindingChanges | string {
  const unlisted = parts.filter(part => !listsAll(part)).map(({ report }) => report)
  if (unlisted.length > 0) return `Not every finding is listed in ${listOf(unlisted, 3)}.`
  if (!baseline?.every(listsAll)) return 'The baseline has no list of these findings.'
  const changes = findChanges(findingsIn(parts), findingsIn(withoutRepeats(baseline)), diff)
  return isWordedOtherwise(parts, baseline, changes)
    ? 'The baseline is of another format, which words its findings differently.'
    : changes
}

function placeOf({ file: path, line, scope }: Finding, diff: Diff | null): FindingDetail['place'] {
  if (path === null || scope !== null) return null
  return diff && line !== null ? placeAtHead(diff, { path, line }) : { path, line }
}

function compareGroup(
  group: ItemGroup<'findings'>,
  suite: ComparedSuite,
  context: CompareContext
): { measure: Measure; details: FindingDetail[]; notes: Note[] } {
  const family = group.family === 'lint' ? 'lint' : 'findings'
  const diff = context.diff instanceof Problem ? null : context.diff
  const otherIds = suite.measures.find(({ id }) => id === `${group.prefix}${family}.total`)?.otherIds ?? []
  const otherPrefixes = otherIds.map(id => id.slice(0, -`${family}.total`.length))
  const stored = groupsOf(context.baseline?.items ?? [], 'findings').filter(one => one.family === family)
  const [earlier] = [group.prefix, ...otherPrefixes].flatMap(prefix => stored.filter(one => one.prefix === prefix))

  const parts = withoutRepeats(group.parts)
  const outcome = context.baseline ? compareParts(parts, earlier?.parts, diff) : 'There is no baseline to compare with.'
  const changes = typeof outcome === 'string' ? undefined : outcome
  const measure = measureOfFigure({ id: `${family}.new`, value: changes?.added.size ?? 0 }, group.prefix, {
    pages: parts.map(({ report }) => report),
    otherIds: otherPrefixes.map(prefix => `${prefix}${family}.new`),
    ...(typeof outcome === 'string' && { value: null, uncompared: outcome, needsRule: true })
  })

  const detail = (finding: Finding, change: FindingDetail['change']): FindingDetail => {
    const { rule, message, severity, file, line } = finding
    const place = change === 'fixed' ? null : placeOf(finding, diff)
    return { family, rule, message, severity, change, file, line, place }
  }
  const present = findingsIn(parts.filter(({ carried }) => !carried))
  const fixed = changes?.fixed.filter(({ file }) => file === null || !context.isIgnored(file)) ?? []
  const details = [
    ...present.map(finding => detail(finding, changes ? (changes.added.has(finding) ? 'new' : 'known') : null)),
    ...fixed.map(finding => detail(finding, 'fixed'))
  ]

  const notes: Note[] = []
  if (context.baseline && typeof outcome === 'string') notes.push(remark(`${measure.title}: not compared. ${outcome}`))
  if (context.diff instanceof Problem && changes?.added.size && fixed.length > 0) {
    notes.push(remark('The changed files are not known, so a finding in a renamed file counts as new.'))
  }
  return { measure, details, notes }
}

const byUrgency = (a: FindingDetail, b: FindingDetail): number =>
  CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) ||
  SEVERITIES.indexOf(b.severity ?? '') - SEVERITIES.indexOf(a.severity ?? '')

/** Says which findings are new, known or fixed, and counts the new ones. */
export const compareFindings: CompareStep = (suite, context) => {
  const groups = groupsOf(suite.items, 'findings').map(group => compareGroup(group, suite, context))
  return {
    ...suite,
    measures: [...suite.measures, ...groups.map(({ measure }) => measure)],
    notes: [...suite.notes, ...groups.flatMap(({ notes }) => notes)],
    details: { ...suite.details, findings: groups.flatMap(({ details }) => details).sort(byUrgency) }
  }
}
