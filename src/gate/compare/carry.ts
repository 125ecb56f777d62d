import { groupBy } from '../../core/collections.js'
import { isOfGroup } from '../../core/families.js'
import { keyOfGroup, type ItemGroup, type ItemTypes, type KindName } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { withGroup } from '../../core/items/totals.js'
import { failedMeasure, remark, warning } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import { Absences } from './carry/evidence.js'
import { updateCarriedFiles } from './carry/files.js'
import { keyOfPart } from './carry/groups.js'
import { touchedFiles } from './carry/reach.js'
import { standingOf } from './carry/sources.js'
import { changedTree } from './changed/tree.js'
import type { CompareContext, CompareStep } from './context.js'

type AnyPart = Part<ItemTypes[KindName]>

const namesOf = (parts: readonly AnyPart[]): string => listOf([...new Set(parts.map(({ report }) => report))], 3)

/** The baseline's parts of one group that this run lacks, and that are to stand in for their reports. */
function findCarried(
  earlier: ItemGroup,
  own: ItemGroup | undefined,
  suite: ComparedSuite,
  context: CompareContext
): AnyPart[] {
  // Where the whole group is missing, its reports may now be in another of the family.
  const ofFamily = (groups: readonly ItemGroup[]): AnyPart[] =>
    groups.flatMap(({ family, parts }) => (family === earlier.family ? parts : []))
  const present = own?.parts ?? ofFamily(suite.items)
  const keys = new Set(ofFamily(suite.items).map(keyOfPart))
  const missing = earlier.parts.filter(part => !keys.has(keyOfPart(part)))
  if (missing.length === 0) return []

  const tree = changedTree(suite.items, context)
  const absences = new Absences(
    earlier.kind,
    present,
    own ? earlier.parts : ofFamily(context.baseline?.items ?? []),
    tree
  )
  const reports = present.map(({ report }) => report)
  const carried = missing.filter(part => {
    const standing = standingOf(part.report, earlier.prefix, reports, context)
    const isAwaited = standing === 'optional' || (standing === 'expected' && present.length > 0)
    return isAwaited && absences.isToBeCarried(part, standing === 'optional')
  })
  const groups = { earlier, carried: { ...earlier, parts: carried }, present: own ?? { ...earlier, parts: [] } }
  const updated = earlier.kind === 'files' ? updateCarriedFiles(groups, tree, context) : carried
  return updated.filter(({ figures }) => figures.length > 0).map(part => ({ ...part, carried: true }))
}

/** An old result says nothing of changed code, so a change to a missing report's files is an error. */
function refuseTouched(
  kind: KindName,
  carried: readonly AnyPart[],
  present: readonly AnyPart[],
  context: CompareContext
): Measure[] {
  const { diff, isIgnored } = context
  if (diff === null) return []
  const changes = diff instanceof Problem ? [] : [...diff.files.values()].filter(({ path }) => !isIgnored(path))
  return [...groupBy(carried, ({ home }) => home).values()].flatMap(parts => {
    if (diff instanceof Problem)
      return failedMeasure(
        parts[0].report,
        diff.at('this report is missing, and whether the change touches its files is not known')
      )
    for (const part of parts) {
      const touched = touchedFiles(kind, part, present, changes)
      if (touched.length === 0) continue
      const cause = `this report is missing, and the change touches its files: ${listOf(touched, 3)}.`
      const fix = 'Run the tool for them. If the report is gone for good, leave it out in `reports`.'
      return failedMeasure(part.report, new Problem(`${cause} ${fix}`))
    }
    return []
  })
}

function describe(carried: readonly AnyPart[]): Note[] {
  const failing = carried.filter(({ figures }) =>
    figures.some(({ id, value }) => /^tests\.(?:failed|errors)$/.test(id) && value > 0)
  )
  return [
    remark(`Missing from this run, and carried forward from the baseline: ${namesOf(carried)}.`),
    ...(failing.length > 0
      ? [warning(`Tests failed when ${namesOf(failing)} last ran. They are not counted as failing now.`)]
      : [])
  ]
}

function carryInto(suite: ComparedSuite, earlier: ItemGroup, context: CompareContext): ComparedSuite {
  const own = suite.items.find(group => keyOfGroup(group) === keyOfGroup(earlier))
  // A report that could not be read is not a missing one.
  const unread = suite.measures.filter(({ error }) => error)
  if (unread.some(measure => isOfGroup(measure.id, own ?? earlier))) return suite
  const carried = findCarried(earlier, own, suite, context).filter(
    ({ report }) => !unread.some(({ id }) => id === report)
  )
  if (carried.length === 0) return suite
  const whole = withGroup(suite, { ...(own ?? earlier), parts: [...(own?.parts ?? []), ...carried] })
  const errors = refuseTouched(earlier.kind, carried, own?.parts ?? [], context)
  return {
    ...whole,
    measures: [...whole.measures, ...errors],
    notes: [...whole.notes, ...describe(carried)],
    isPartial: suite.isPartial || errors.length > 0
  }
}

/** Where only some reports were made, as under nx or a path filter, the baseline's stand in for the others. */
export const carryMissingReports: CompareStep = (suite, context) =>
  (context.baseline?.items ?? [])
    .filter(({ kind }) => kind !== 'rows')
    .reduce((done, earlier) => carryInto(done, earlier, context), suite)
