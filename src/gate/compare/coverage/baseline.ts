import { isOfGroup, type Figure } from '../../../core/families.js'
import { groupsOf, type ItemGroup } from '../../../core/items/kinds.js'
import { mergeFiles } from '../../../core/items/source-files/merge.js'
import { isIgnoredFile, SOURCE_FILES, withoutFiles } from '../../../core/items/source-file.js'
import { remark } from '../../../core/measure.js'
import type { Measure, Note } from '../../../core/model.js'
import { listOf } from '../../../core/problem.js'
import type { ChangedTree } from '../changed/tree.js'
import type { CompareContext } from '../context.js'
import { likeForLike } from './alike.js'
import { pairFiles, type FilePair } from './pairs.js'

type CoverageGroup = ItemGroup<'files'>

interface BaselineComparison {
  readonly pairs: readonly FilePair[]
  /** What to add to one of the group's measures, by its fixed id. */
  readonly termsOf: (id: string) => Pick<Measure, 'likeForLike' | 'uncompared'>
  readonly notes: readonly Note[]
}

const listsAllFiles = ({ parts }: CoverageGroup): boolean => parts.every(({ items }) => items !== null)

/** A baseline without files is known only as the plain sum of its reports. */
function withoutEarlierFiles(group: CoverageGroup, { baseline }: CompareContext): BaselineComparison {
  const files = mergeFiles(group.parts)
  const pairs = files.map(now => ({ now, before: undefined }))
  const stored = baseline?.run.values.find(({ definition }) => isOfGroup(definition.id, group))?.definition
  if (!stored) return { pairs, termsOf: () => ({}), notes: [] }
  const isCountedAnew = files.some(({ sources }) => sources.length > 1) || group.parts.some(({ ignored }) => ignored)
  const uncompared = isCountedAnew
    ? 'The baseline has no files, and may have been counted another way: without `ignore`, or without merging.'
    : !baseline?.items && stored.pages.length > group.parts.length
      ? 'The baseline is of more reports than this run, and has no items to carry forward.'
      : undefined
  const notes = files.length > 0 ? [remark('Source files are not compared, as none are stored for the baseline.')] : []
  return { pairs, termsOf: () => ({ uncompared }), notes }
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

/** Pairs a group's files with the baseline's, and works out what its tolerances are to judge. */
export function compareWithBaseline(
  group: CoverageGroup,
  tree: ChangedTree,
  context: CompareContext
): BaselineComparison {
  const files = mergeFiles(group.parts)
  const stored = groupsOf(context.baseline?.items ?? [], 'files').find(({ prefix }) => prefix === group.prefix)
  if (!stored?.parts.some(({ items }) => items) || files.length === 0) return withoutEarlierFiles(group, context)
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
