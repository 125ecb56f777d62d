import { bareId, type Figure } from '../../core/families.js'
import { groupsOf, type ItemGroup } from '../../core/items/kinds.js'
import { mergeFiles, withMergedCounts, type MergedFile } from '../../core/items/source-file-merge.js'
import { isIgnoredFile, SOURCE_FILES, withoutFiles } from '../../core/items/source-file.js'
import { remark, warning } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'
import { isOfGroup } from './carry-groups.js'
import { changedWithoutDiff, measureChanged } from './changed-lines.js'
import { describeUnlisted, findUnmatched } from './changed-sources.js'
import { changedTree, type ChangedTree } from './changed-tree.js'
import type { CompareContext, CompareStep } from './context.js'
import { likeForLike } from './coverage-alike.js'
import { fileDetails } from './coverage-details.js'
import { pairFiles, type FilePair } from './coverage-pairs.js'

type CoverageGroup = ItemGroup<'files'>

interface BaselineComparison {
  readonly pairs: readonly FilePair[]
  /** What to add to one of the group's measures, by its fixed id. */
  readonly termsOf: (id: string) => Pick<Measure, 'likeForLike' | 'uncompared'>
  readonly notes: readonly Note[]
}

const listsAllFiles = ({ parts }: CoverageGroup): boolean => parts.every(({ items }) => items !== null)

/** A baseline without files has the plain sum of its reports, with nothing ignored or merged. */
function withoutEarlierFiles(
  group: CoverageGroup,
  files: readonly MergedFile[],
  hasBaseline: boolean
): BaselineComparison {
  const pairs = files.map(now => ({ now, before: undefined }))
  const isCountedAnew = files.some(({ sources }) => sources.length > 1) || group.parts.some(({ ignored }) => ignored)
  const uncompared = 'The baseline was counted another way: without `ignore`, and without merging files.'
  const isSaid = hasBaseline && files.length > 0
  return {
    pairs,
    termsOf: () => (isSaid && isCountedAnew ? { uncompared } : {}),
    notes: isSaid ? [remark('Source files are not compared, as none are stored for the baseline.')] : []
  }
}

function describeLeft(pairs: readonly FilePair[]): Note[] {
  const named = (wanted: FilePair['fate']): string =>
    listOf(
      pairs.flatMap(({ fate, before }) => (fate === wanted && before?.counts.lines.total ? before.path : [])),
      5
    )
  const [unmeasured, unknown] = [named('unmeasured'), named('unknown')]
  return [
    unmeasured && `No longer measured, although still in the repository: ${unmeasured}.`,
    unknown && `No longer in a coverage report, and not found in the repository: ${unknown}.`
  ].flatMap(text => (text ? { ...remark(text), ofChange: true } : []))
}

function compareWithBaseline(group: CoverageGroup, tree: ChangedTree, context: CompareContext): BaselineComparison {
  const files = mergeFiles(group.parts)
  const stored = groupsOf(context.baseline?.items ?? [], 'files').find(({ prefix }) => prefix === group.prefix)
  if (!stored?.parts.some(({ items }) => items) || files.length === 0) {
    const hadFigures = !!stored || (context.baseline?.items === null && hasCoverage(context, group))
    return withoutEarlierFiles(group, files, hadFigures)
  }
  const kept = stored.parts.map(part => withoutFiles(part, file => isIgnoredFile(file, context)))
  const parts = kept.every((part, at) => part === stored.parts[at]) ? stored.parts : kept
  const areWhole = listsAllFiles(group) && listsAllFiles(stored)
  // A file that seems to have left may be in a report that now has totals only.
  const pairs = pairFiles(files, mergeFiles(parts), tree).filter(({ now }) => now ?? listsAllFiles(group))
  const totals = [group.parts, stored.parts, parts].map(some => SOURCE_FILES.total(some).figures)
  const termsOf: BaselineComparison['termsOf'] = id => {
    const [now, earlier, before] = totals.map((figures): Figure | undefined => figures.find(figure => figure.id === id))
    return now && earlier && before
      ? { likeForLike: likeForLike({ now, stored: earlier, before }, pairs, areWhole) }
      : {}
  }
  return { pairs, termsOf, notes: describeLeft(pairs) }
}

function hasCoverage({ baseline }: CompareContext, { prefix }: CoverageGroup): boolean {
  return !!baseline?.run.values.some(({ definition }) => definition.id.startsWith(`${prefix}coverage.`))
}

function compareGroup(
  suite: ComparedSuite,
  group: CoverageGroup,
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
  const changed = diff
    ? measureChanged(group, mergeFiles(group.parts), diff, unmatched)
    : { measures: context.diff instanceof Problem ? [changedWithoutDiff(group, context.diff)] : [], notes: [] }

  const measures = suite.measures.map(one => (isOfGroup(one, group) ? { ...one, ...termsOf(bareId(one.id)) } : one))
  const first = measures.findIndex(one => isOfGroup(one, group))
  const otherIds = measures[first]?.otherIds?.map(id => id.replace(/[^/]*$/, 'coverage.changed'))
  const details = fileDetails(measures[first]?.id ?? `${group.prefix}coverage.lines`, pairs, unlisted, diff)
  const said = new Set(suite.notes.map(({ text }) => text))
  return {
    ...suite,
    measures: measures.toSpliced(first + 1, 0, ...changed.measures.map(one => ({ ...one, otherIds }))),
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
