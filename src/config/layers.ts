import { cached } from '../core/collections.js'
import { FAMILIES, isOfChange, stemOf } from '../core/families.js'
import type { Measure } from '../core/model.js'
import type { Settings } from './types.js'

type Identified = Pick<Measure, 'id' | 'otherIds'>

const idPatternOf = (settings: Settings): string => (settings.each ? `${settings.id}/*` : settings.id)

/** What the stars of a pattern stand for in this id, or undefined when it does not match. */
function starredPart(pattern: string, id: string): string | undefined {
  const [first = '', ...middle] = pattern.split('*')
  const last = middle.pop()
  if (last === undefined || !id.startsWith(first) || !id.slice(first.length).endsWith(last)) return undefined
  const part = id.slice(first.length, id.length - last.length)
  let from = 0
  for (const piece of middle) {
    const at = part.indexOf(piece, from)
    if (at < 0) return undefined
    from = at + piece.length
  }
  return part
}

/** Whether a pattern such as `*.new` spells out the last word of a measure of change. */
export function namesChange(pattern: string): boolean {
  return FAMILIES.some(family => isOfChange(`${family}.${pattern.split(/[.*]/).at(-1)}`))
}

/** A measure of change, such as `lint.new`, is renamed along with the totals of its reports. */
function otherIdsFinder(measures: readonly Identified[]): (measure: Identified) => readonly string[] {
  const byStem = new Map<string, readonly string[]>()
  return ({ id, otherIds }) => {
    if (otherIds || !isOfChange(id)) return otherIds ?? []
    const stem = stemOf(id)
    const ofTotal = cached(
      byStem,
      stem,
      () => measures.find(one => one.otherIds && stemOf(one.id) === stem)?.otherIds ?? []
    )
    return ofTotal.map(other => stemOf(other) + id.slice(stem.length))
  }
}

/**
 * Finds the settings for a measure: patterns from the most general to the most specific, then its other ids, then its
 * own. `measures` are all of the run's, since settings follow a renamed measure only where none has their id.
 */
export function layersFinder(
  settings: readonly Settings[],
  measures: readonly Identified[] = []
): (measure: Identified) => Settings[] {
  const exact = new Map(settings.map(one => [one.id, one]))
  const specificity = (one: Settings): number => idPatternOf(one).replaceAll('*', '').length - (one.each ? 0.5 : 0)
  const patterns = settings
    .filter(one => idPatternOf(one).includes('*'))
    .sort((a, b) => specificity(a) - specificity(b))
  const ids = new Set(measures.map(({ id }) => id))
  const otherIdsOf = otherIdsFinder(measures)

  const fits = (one: Settings, id: string): boolean => {
    if (starredPart(idPatternOf(one), id) === undefined) return false
    // `lint.*` leaves `lint.new` alone, so that a config keeps its verdict when that measure appears.
    const isBuiltIn = isOfChange(id) && !one.each && !exact.get(id)?.hasFiles
    return !isBuiltIn || one.id.endsWith(id.slice(stemOf(id).length))
  }
  // Where `*/coverage.lines` fits `api/coverage.lines`, it does not also reach `coverage.lines` by that one's other id.
  const following = new Set(patterns.filter(one => !one.id.startsWith('*') || ![...ids].some(id => fits(one, id))))

  return measure => {
    const own = exact.get(measure.id)
    const others = otherIdsOf(measure).filter(id => !ids.has(id))
    const applies = (one: Settings): boolean =>
      fits(one, measure.id) || (following.has(one) && !one.each && others.some(id => fits(one, id)))
    const renamed = others.flatMap(id => exact.get(id) ?? []).filter(one => !one.hasFiles)
    return [...patterns.filter(one => one !== own && applies(one)), ...renamed, ...(own ? [own] : [])]
  }
}

/** The entries that fit none of these measures. */
export function unmetSettings(measures: readonly Identified[], settings: readonly Settings[]): Settings[] {
  const met = new Set(measures.flatMap(layersFinder(settings, measures)))
  return settings.filter(one => !met.has(one))
}

/** An entry's title, with what tells this measure from the others that the entry fits. */
export function titleUnder(settings: Settings, { id, title }: Pick<Measure, 'id' | 'title'>): string {
  if (settings.title === undefined || settings.id === id) return settings.title ?? title
  const part = starredPart(idPatternOf(settings), id) ?? (id.length > settings.id.length ? id : '')
  return part ? `${settings.title}: ${part}` : settings.title
}
