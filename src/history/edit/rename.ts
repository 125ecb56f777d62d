import { cached } from '../../core/collections.js'
import { idsIn, isChosen, nameOf } from '../format/contents.js'
import type { SeriesKey } from '../format/layout.js'
import type { Definition, Run } from '../../core/model.js'
import { Problem, quote } from '../../core/problem.js'
import { didYouMean } from '../../core/spelling.js'
import { merge, mergePoints } from './merge.js'
import { amounts, emptySeries, sizeInWords, together, type Plan } from './plan.js'
import { itemsAfter } from './measure-items.js'
import type { WholeSeries } from './whole-series.js'

export interface Renaming extends Partial<SeriesKey> {
  readonly from: string
  readonly to: string
  /** Needed only where a measure and a suite both have the old name. */
  readonly kind?: 'measure' | 'suite'
}

function clash({ from, to }: Renaming, key: SeriesKey): Problem {
  return new Problem(
    `${quote(from)} and ${quote(to)} have different values for the same run in ${nameOf(key)}, so they cannot become one. Prune one of them, or choose another name.`
  )
}

/** Where the new id has a history already, as when the config was changed first, the two are joined. */
function renameMeasure(contents: WholeSeries, renaming: Renaming): Plan {
  const { from, to } = renaming
  const definitions = new Map<Definition, Definition>()
  const renamed = (old: Definition): Definition =>
    cached(definitions, old, () => ({ ...old, id: to, title: old.title === from ? to : old.title }))
  const runs = contents.runs.map((run): Run => {
    const [old, existing] = [from, to].map(id => run.values.find(({ definition }) => definition.id === id))
    if (!old) return run
    const hasExisting = existing !== undefined && existing.value !== null
    if (hasExisting && old.value !== null && old.value !== existing.value) throw clash(renaming, contents.key)
    const values = run.values.filter(value => value !== (hasExisting ? old : existing))
    const moved = { ...old, definition: renamed(old.definition) }
    return { ...run, values: values.map(value => (value === old ? moved : value)) }
  })
  const points = new Map(contents.points)
  const moved = points.get(from) ?? []
  const { all, conflicts } = mergePoints(points.get(to) ?? [], moved)
  if (conflicts > 0) throw clash(renaming, contents.key)
  points.delete(from)
  if (all.length > 0) points.set(to, all)
  const counts = { run: runs.filter((run, index) => run !== contents.runs[index]).length, 'dated point': moved.length }
  const verb = idsIn(contents).has(to) ? 'joins' : 'becomes'
  const line = `${nameOf(contents.key)}: the measure ${quote(from)} ${verb} ${quote(to)} in ${amounts(counts)}`
  const items = itemsAfter(contents.items, runs, from, to)
  return { rewritten: [{ key: contents.key, runs, points, items }], lines: [line] }
}

function renameSuite(old: WholeSeries, history: readonly WholeSeries[], renaming: Renaming): Plan {
  const key = { suite: renaming.to, branch: old.key.branch }
  const target = history.find(other => isChosen(other.key, key))
  const { contents, conflicts } = merge(target ?? emptySeries(key), old)
  if (conflicts > 0) throw clash(renaming, key)
  const line = `${nameOf(old.key)} ${target ? 'joins' : 'becomes'} ${nameOf(key)}, with ${sizeInWords(old)}`
  return { rewritten: [contents, emptySeries(old.key)], lines: [line] }
}

/** `history` must have every suite, since a suite may be renamed to one that exists. */
export function planRename(history: readonly WholeSeries[], renaming: Renaming): Plan {
  const { from, to, kind } = renaming
  if (!to.trim() || to === from) throw new Problem('The new name must not be empty, nor the same as the old one.')
  const chosen = history.filter(({ key }) => isChosen(key, renaming))
  const measured = kind === 'suite' ? [] : chosen.filter(contents => idsIn(contents).has(from))
  const suites = kind === 'measure' ? [] : chosen.filter(({ key }) => key.suite === from)
  if (measured.length > 0 && suites.length > 0)
    throw new Problem(`${quote(from)} is both a measure and a suite. Add --kind measure or --kind suite.`)
  if (measured.length > 0) return together(measured.map(contents => renameMeasure(contents, renaming)))
  if (suites.length > 0) return together(suites.map(old => renameSuite(old, history, renaming)))
  const names = new Set(chosen.flatMap(contents => [contents.key.suite, ...idsIn(contents)]))
  names.delete(from)
  throw new Problem(
    `The history has no ${kind ?? 'measure or suite'} ${quote(from)}.${didYouMean(from, [...names])} \`sparkgate history list\` shows what it has.`
  )
}
