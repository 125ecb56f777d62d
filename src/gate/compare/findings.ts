import type { Diff } from '../../core/diff.js'
import { isOfGroup, measureOfFigure } from '../../core/families.js'
import { listsAll, withoutRepeats, type Finding } from '../../core/items/finding.js'
import { groupsOf, keyOfGroup, type ItemGroup } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { remark } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import type { CompareContext, CompareStep } from './context.js'
import { findChanges, type FindingChanges } from './findings/changes.js'
import { byUrgency, listFindings } from './findings/details.js'

type Parts = readonly Part<Finding>[]

const COUNTED_ANOTHER_WAY = 'The baseline was counted another way: without `ignore`, and without merging findings.'
const RENAMES_UNKNOWN = 'The changed files are not known, so a finding in a renamed file counts as new.'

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
function compareParts(
  parts: Parts,
  baseline: Parts | undefined,
  diff: Diff | null,
  context: CompareContext
): FindingChanges | string {
  const unlisted = parts.filter(part => !listsAll(part)).map(({ report }) => report)
  if (unlisted.length > 0) return `Not every finding is listed in ${listOf(unlisted, 3)}.`
  if (!context.baseline) return 'There is no baseline to compare the findings with.'
  if (!baseline?.every(listsAll)) return 'The baseline has no list of these findings.'
  const before = findingsIn(withoutRepeats(baseline))
  const { added, fixed } = findChanges(findingsIn(parts), before, diff)
  if (isWordedOtherwise(parts, baseline, { added, fixed }))
    return 'The baseline is of another format, which words its findings differently.'
  return { added, fixed: fixed.filter(({ file }) => file === null || !context.isIgnored(file)) }
}

/** Where there are no findings, none is new, whatever the baseline had. */
function countNew(outcome: FindingChanges | string, isClean: boolean): Partial<Measure> {
  if (typeof outcome !== 'string') return { value: outcome.added.size }
  return isClean ? { value: 0, needsRule: true } : { value: null, uncompared: outcome, needsRule: true }
}

function compareGroup(suite: ComparedSuite, group: ItemGroup<'findings'>, context: CompareContext): ComparedSuite {
  const family = group.family === 'lint' ? 'lint' : 'findings'
  const diff = context.diff instanceof Problem ? null : context.diff
  const earlier = groupsOf(context.baseline?.items ?? [], 'findings').find(one => keyOfGroup(one) === keyOfGroup(group))
  const parts = withoutRepeats(group.parts)
  const outcome = compareParts(parts, earlier?.parts, diff, context)
  const changes = typeof outcome === 'string' ? undefined : outcome

  const measure = measureOfFigure({ id: `${family}.new`, value: 0 }, group.prefix, {
    pages: parts.map(({ report }) => report),
    otherIds: suite.measures.find(one => isOfGroup(one.id, group))?.otherIds?.map(id => id.replace(/\w+$/, 'new')),
    ...countNew(outcome, parts.every(listsAll) && findingsIn(parts).length === 0)
  })
  // A baseline without findings has the plain sum of its reports.
  const isCountedAnew = context.baseline && !earlier && parts.some(part => part.ignored || !group.parts.includes(part))
  const totals = suite.measures.map(one =>
    isCountedAnew && isOfGroup(one.id, group) ? { ...one, uncompared: COUNTED_ANOTHER_WAY } : one
  )
  const remarks = [
    context.baseline && measure.uncompared && `${measure.title}: not compared. ${measure.uncompared}`,
    context.diff instanceof Problem && changes?.added.size && changes.fixed.length > 0 && RENAMES_UNKNOWN
  ]
  const details = listFindings(family, findingsIn(parts.filter(({ carried }) => !carried)), changes, diff)
  return {
    ...suite,
    measures: [...totals, measure],
    notes: [...suite.notes, ...remarks.flatMap(text => (text ? remark(text) : []))],
    details: { ...suite.details, findings: [...suite.details.findings, ...details].sort(byUrgency) }
  }
}

/** Says which findings are new, known or fixed, and counts the new ones. */
export const compareFindings: CompareStep = (suite, context) =>
  groupsOf(suite.items, 'findings').reduce((compared, group) => compareGroup(compared, group, context), suite)
