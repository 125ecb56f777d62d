import { compareText } from '../../collections.js'
import { addFigures, type Figure } from '../../families.js'
import { warning } from '../../measure.js'
import type { Note } from '../../model.js'
import { listOf } from '../../problem.js'
import type { Part, Total } from '../part.js'
import { countOnce, sightingsOf, type CountedTest } from './merge.js'
import { countOutcomes, countUnnamed, figureValue, outcomesOfItems, recount } from './outcomes.js'
import type { TestItem } from '../test.js'

/** The fullest first, so that a merged file stands for its parts. The order of the files does not matter. */
export function fullestFirst(parts: readonly Part<TestItem>[]): Part<TestItem>[] {
  const larger = (a: Part<TestItem>, b: Part<TestItem>, kind: string): number =>
    figureValue(b.figures, kind) - figureValue(a.figures, kind)
  return parts.toSorted(
    (a, b) =>
      Number(!!a.carried) - Number(!!b.carried) ||
      larger(a, b, 'total') ||
      larger(a, b, 'duration') ||
      compareText(a.report, b.report)
  )
}

/** A duration or a count of errors belongs to a whole report. One that has no test of its own adds neither. */
function addOnce(parts: readonly Part<TestItem>[], counted: readonly CountedTest[], id: string): Figure[] {
  const stating = new Set(parts.filter(({ figures }) => figures.some(figure => figure.id === id)))
  const adding = new Set([...stating].filter(part => countUnnamed([part], 'total') > 0))
  for (const test of counted) {
    const first = sightingsOf(test).find(({ part }) => stating.has(part))
    if (first) adding.add(first.part)
  }
  return addFigures([...adding].flatMap(({ figures }) => figures.filter(figure => figure.id === id)))
}

function mayOverlap(parts: readonly Part<TestItem>[]): Note[] {
  const shareHome = (part: Part<TestItem>): boolean =>
    parts.some(other => other !== part && (!other.home || !part.home || other.home === part.home))
  const names = parts.filter(part => countUnnamed([part], 'total') > 0 && shareHome(part)).map(({ report }) => report)
  if (names.length === 0) return []
  const some = listOf([...new Set(names)], 3)
  return [warning(`Not every test is named in ${some}. If another report has the same tests, they are counted twice.`)]
}

/** The failures of a carried report are an earlier run's. Its tests stay in the total, and nothing else of them counts. */
function withoutOldFailures(
  figures: readonly Figure[],
  parts: readonly Part<TestItem>[],
  counted: readonly CountedTest[]
): Figure[] {
  const old = countOutcomes(counted.flatMap(({ test, part }) => (part.carried ? test : [])))
  const carried = parts.filter(part => part.carried)
  return figures.map(figure => {
    const kind = (['failed', 'flaky'] as const).find(one => figure.id === `tests.${one}`)
    return kind ? { ...figure, value: Math.max(0, figure.value - old[kind] - countUnnamed(carried, kind)) } : figure
  })
}

/** What the reports state, less each test's repeats. */
export function totalOfTests(unordered: readonly Part<TestItem>[]): Total {
  const [only, another] = unordered
  if (only && !another && !only.carried) return { figures: only.figures, notes: [] }
  const parts = fullestFirst(unordered)
  const counted = countOnce(parts)
  const stated = addFigures(
    parts.flatMap(({ figures }) => figures.filter(({ id }) => !/\.(?:duration|errors)$/.test(id)))
  )
  const listed = outcomesOfItems(parts.flatMap(({ items }) => items ?? []))
  const counts = recount(stated, listed, countOutcomes(counted.map(({ test }) => test)))
  const present = parts.filter(({ carried }) => !carried)
  return {
    figures: [
      ...withoutOldFailures(counts, parts, counted),
      ...addOnce(parts, counted, 'tests.duration'),
      ...addOnce(present, counted, 'tests.errors')
    ],
    notes: mayOverlap(parts)
  }
}
