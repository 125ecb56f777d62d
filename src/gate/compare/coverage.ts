import { bareId, isOfGroup } from '../../core/families.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import { mergeFiles, withMergedCounts } from '../../core/items/source-files/merge.js'
import { warning } from '../../core/measure.js'
import { Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import { changedWithoutValue, measureChanged } from './changed/lines.js'
import { describeUnlisted, findUnmatched } from './changed/sources.js'
import { changedTree } from './changed/tree.js'
import type { CompareContext, CompareStep } from './context.js'
import { compareWithBaseline } from './coverage/baseline.js'
import { fileDetails } from './coverage/details.js'

function compareGroup(
  suite: ComparedSuite,
  group: ItemGroup<'files'>,
  listed: ReadonlySet<string>,
  context: CompareContext
): ComparedSuite {
  const tree = changedTree(suite.items, context)
  const { diff } = tree
  const { pairs, termsOf, notes } = compareWithBaseline(group, tree, context)
  const left = new Set(pairs.flatMap(({ now, before }) => (now ? [] : before.path)))
  const unmatched = diff ? findUnmatched(group, listed, diff, context) : { unlisted: [], hidden: [] }
  const named = new Set(suite.details.files.map(({ path }) => path))
  const unlisted = unmatched.unlisted.filter(path => !left.has(path) && !named.has(path))
  const error = context.diff instanceof Problem ? context.diff.at('the changed lines cannot be had') : null
  const changed = diff
    ? measureChanged(group, mergeFiles(group.parts), diff, unmatched)
    : { measure: changedWithoutValue(group.prefix, { error }), notes: [] }

  const measures = suite.measures.map(one => (isOfGroup(one.id, group) ? { ...one, ...termsOf(bareId(one.id)) } : one))
  const first = measures.find(one => isOfGroup(one.id, group))
  const otherIds = first?.otherIds?.map(id => id.replace(/[^/]*$/, 'coverage.changed'))
  const details = fileDetails(first?.id ?? `${group.prefix}coverage.lines`, pairs, unlisted, diff)
  const said = new Set(suite.notes.map(({ text }) => text))
  return {
    ...suite,
    measures: [...measures, { ...changed.measure, otherIds }],
    items: suite.items.map(one => (one === group ? { ...group, parts: withMergedCounts(group.parts) } : one)),
    details: { ...suite.details, files: [...suite.details.files, ...details] },
    notes: [
      ...suite.notes,
      ...[...notes, ...describeUnlisted(unlisted), ...changed.notes].filter(({ text }) => !said.has(text))
    ]
  }
}

/** Adds `coverage.changed` and the files, and sees to it that tolerances compare like with like. */
export const compareCoverage: CompareStep = (suite, context) => {
  const groups = groupsOf(suite.items, 'files')
  const listed = new Set(groups.flatMap(({ parts }) => mergeFiles(parts).map(({ path }) => path)))
  const compared = groups.reduce((done, group) => compareGroup(done, group, listed, context), suite)
  if (groups.length === 0 || !(context.diff instanceof Problem)) return compared
  const { message, detail } = context.diff.at('Coverage of the changed lines is not known')
  return { ...compared, notes: [...compared.notes, warning(message, detail)] }
}
