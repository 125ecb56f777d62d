import { compareText, groupBy } from '../collections.js'
import type { Combine, DatedName } from '../model.js'

/** Types match whatever their letter case. */
export const typeOf = (name: DatedName): string => name.type.toLowerCase()

/** Two names with this in common are the same run, wherever the file lies. */
export const momentOf = (name: DatedName): string => `${name.date} ${name.time} ${typeOf(name)}`

const byTime = (a: DatedName, b: DatedName): number => compareText(b.time ?? '', a.time ?? '')
const byType = (a: DatedName, b: DatedName): number => (a.type === b.type ? 0 : compareText(typeOf(a), typeOf(b)))

/** Newest first. A file without a time counts as the first of its day. */
export function byAge(a: DatedName, b: DatedName): number {
  return compareText(b.date, a.date) || byTime(a, b)
}

/** As lists show them: by date, newest first, then by type, then by time, newest first. */
export function inListOrder<Name extends DatedName>(names: readonly Name[]): Name[] {
  return names.toSorted(
    (a, b) => compareText(b.date, a.date) || byType(a, b) || byTime(a, b) || compareText(b.path, a.path)
  )
}

/** For names in list order: 0 for the newest run of a type on a day, 1 for the run before it, and so on. */
export function sequencesOf(names: readonly DatedName[]): number[] {
  let sequence = 0
  return names.map((name, index) => {
    const above = names[index - 1]
    return (sequence = above?.date === name.date && byType(above, name) === 0 ? sequence + 1 : 0)
  })
}

/** The files of each point, newest point first, from names in list order. */
export function* pointsOf<Name extends DatedName>(names: readonly Name[], combine: Combine | null): Generator<Name[]> {
  for (let [start, end] = [0, 0]; start < names.length; start = end) {
    while (names[end]?.date === names[start]?.date) end++
    const day = names.slice(start, end)
    if (combine) yield [...groupBy(day, typeOf).values()].map(([newest]) => newest)
    else yield* day.sort(byAge).map(name => [name])
  }
}
