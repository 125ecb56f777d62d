import { compareText, groupBy } from '../../core/collections.js'
import { isAdded, placeAtHead, type Diff } from '../../core/diff.js'
import { groupsOf } from '../../core/items/kinds.js'
import type { Mutant, MutantDetail } from '../../core/items/mutant.js'
import { remark } from '../../core/measure.js'
import { Problem } from '../../core/problem.js'
import type { CompareStep } from './context.js'

function inChangedLines(mutants: readonly Mutant[], diff: Diff): MutantDetail[] {
  return mutants.flatMap(({ description, file, line }) => {
    const change = diff.files.get(file)
    if (line === null || !change || !isAdded(change, line)) return []
    return { description, file, line, place: placeAtHead(diff, { path: file, line }) }
  })
}

/** Lists the mutants that survived in changed lines. It needs no baseline. */
export const compareMutants: CompareStep = (suite, { diff }) => {
  const parts = groupsOf(suite.items, 'mutants').flatMap(group => group.parts)
  if (parts.length === 0 || !diff) return suite
  if (diff instanceof Problem) {
    const note = remark('Surviving mutants are not listed, as the changed lines are not known.')
    return { ...suite, notes: [...suite.notes, note] }
  }
  const survivors = parts.flatMap(({ items }) => inChangedLines(items ?? [], diff))
  const alike = groupBy(survivors, ({ file, line, description }) => JSON.stringify([file, line, description]))
  const mutants = [...alike.values()]
    .map(([first]) => first)
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
  return { ...suite, details: { ...suite.details, mutants } }
}
