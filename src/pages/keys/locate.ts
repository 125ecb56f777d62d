import type { AnyNode, Element, ParentNode } from 'domhandler'
import { cached } from '../../core/collections.js'
import type { Reading } from '../types.js'
import type { Page } from '../tree/page.js'
import { elementsIn, isInside, textOf } from '../tree/text.js'
import { Problem, quote, quoteAll } from '../../core/problem.js'
import type { Match } from './match.js'
import { withinBudget } from './time-budget.js'

export interface Located {
  readonly matches: Iterable<Match>
  /** What the page has instead, for when there is no match. */
  readonly describe: () => string
}

/** HTML and CSS give these a decimal point, in any language. */
const NUMERIC_ATTRIBUTE = /^(?:value|min|max|style|aria-value(?:now|min|max))$/

export function readsTable(reading: Reading): boolean {
  return reading.row !== undefined || reading.column !== undefined
}

function describeElements(page: Page): string {
  const names: string[] = []
  for (const { name, attribs } of elementsIn(page.overview.root)) {
    if (attribs.id) names.push(`#${attribs.id}`)
    if (attribs.class?.trim()) names.push(`.${attribs.class.trim().split(/\s+/).join('.')}`)
    if (page.kind === 'xml') names.push(name)
    if (names.length > 5000) break
  }
  return names.length > 0 ? `It has ${quoteAll(names, 30)}.` : 'No element of it has an id or a class.'
}

function outermost(elements: readonly Element[]): ParentNode[] {
  const all = new Set<AnyNode>(elements)
  return elements.filter(element => !element.parent || !isInside(element.parent, all))
}

function* textsOf(elements: readonly Element[], isRead: boolean): Generator<Match> {
  for (const element of elements) yield { element, text: isRead ? textOf(element) : '' }
}

async function byPlace(page: Page, reading: Reading): Promise<Located> {
  const selected = reading.select === undefined ? undefined : page.select(reading.select)
  if (selected?.length === 0) return { matches: [], describe: () => describeElements(page) }
  if (readsTable(reading)) {
    const { cellsAt, describeTables, tablesIn } = await import('./cells.js')
    const scope = selected && new Set(selected)
    const describe = (): string => {
      // A streamed page has dropped the tables that lack the row.
      const { overview } = page
      const early = reading.select === undefined ? undefined : new Set(overview.select(reading.select))
      return tablesIn(overview, early).length > 0
        ? describeTables(overview, reading, early)
        : describeTables(page, reading, scope)
    }
    return { matches: cellsAt(page, reading, scope), describe }
  }
  if (reading.label !== undefined) {
    const { describeLabels, figuresLabelled, occurrencesOf } = await import('../label/label.js')
    const { label } = reading
    const scopes = selected ? outermost(selected) : page.isCsv ? page.tables : [page.root]
    const isCount = reading.pick === 'count' && !reading.match && reading.attribute === undefined
    return {
      matches: (isCount ? occurrencesOf : figuresLabelled)(page, label, scopes),
      describe: () => describeLabels(page, scopes, label)
    }
  }
  if (selected) return { matches: textsOf(selected, needsText(reading)), describe: () => '' }
  const text = reading.json === undefined ? page.remember('text', () => textOf(page.root)) : page.source
  return { matches: [{ text }], describe: () => '' }
}

/** Counting elements or reading an attribute leaves their content alone. */
export function needsText(reading: Reading): boolean {
  return reading.attribute === undefined && (reading.pick !== 'count' || !!reading.match || reading.json !== undefined)
}

function byAttribute(located: Located, name: string): Located {
  const found = [...located.matches]
  const matches = found.flatMap(({ element, key, place }) => {
    const spelling = [name, name.toLowerCase()].find(spelled => element && Object.hasOwn(element.attribs, spelled))
    const text = spelling && element?.attribs[spelling]
    const decimal = NUMERIC_ATTRIBUTE.test(name) ? ('.' as const) : undefined
    return text === undefined ? [] : [{ text, key, place, decimal }]
  })
  const names = found.flatMap(({ element }) => Object.keys(element?.attribs ?? {}))
  const describe = (): string =>
    names.length > 0 ? `The attributes there are ${quoteAll(names)}.` : 'There is no attribute there.'
  return { matches, describe: found.length > 0 ? describe : located.describe }
}

async function byJson(page: Page, located: Located, reading: Reading, path: string): Promise<Located> {
  const { describeJson, jsonInScript, jsonMatches, parseJson, startsAsJson } = await import('./json.js')
  const found = [...located.matches]
  if (reading.select === undefined && page.kind === 'html' && !/^\s*[[{]/.test(page.start)) {
    throw new Problem('this is an HTML page, not JSON. Add `select` for the script or attribute that holds the data.')
  }
  const parse = reading.select === undefined ? (text: string): unknown[] => [parseJson(text)] : jsonInScript
  const parsed = (match: Match): unknown[] => {
    const cache = page.remember('json', () => new Map<string, unknown[]>())
    return cached(cache, match.text, () => parse(match.text))
  }
  // A selector such as `script` also finds code; that is only a fault when nothing holds data.
  const problems: unknown[] = []
  const documents = found.flatMap(match => {
    try {
      return parsed(match)
    } catch (error) {
      if (startsAsJson(match.text)) throw error
      return (problems.push(error), [])
    }
  })
  if (documents.length === 0 && problems.length > 0) throw problems[0]
  const matches = await jsonMatches(documents, path)
  if (reading.pick === 'count' && matches.length === 1 && matches[0]?.isList && !/[*?:,]|\.\./.test(path)) {
    throw new Problem(`\`json: ${path}\` is one list, so its count is always 1. Add \`[*]\` to count its items.`)
  }
  return { matches, describe: found.length > 0 ? () => describeJson(documents) : located.describe }
}

/** People type a plain space where the page has a no-break one or, if nothing else matches, a line break. */
function hitsIn(text: string, pattern: RegExp): string[] {
  const captured = ([all, ...groups]: RegExpMatchArray): string =>
    groups.length > 0 ? (groups.find(group => group !== undefined) ?? '') : all
  const hitsOf = (spelling: string): string[] =>
    Array.from(spelling.matchAll(pattern), hit => (hit[0] ? [captured(hit)] : [])).flat()
  const asPrinted = text.normalize()
  const spaced = asPrinted.replace(/[^\S\n ]/g, ' ')
  const [hits, spacedHits] = [hitsOf(asPrinted), spaced === asPrinted ? [] : hitsOf(spaced)]
  const most = spacedHits.length > hits.length ? spacedHits : hits
  return most.length > 0 || !/\n| {2}/.test(spaced) ? most : hitsOf(spaced.replace(/\s+/g, ' '))
}

function byPattern(located: Located, pattern: RegExp): Located {
  const found = [...located.matches]
  const occurrences = ({ text, context, key, headings, decimal, place }: Match): Match[] => {
    const hits = hitsIn(text, pattern)
    const texts = hits.length === 0 && context !== undefined ? hitsIn(context, pattern) : hits
    return texts.map(hit => ({ text: hit, key, headings, decimal, place }))
  }
  const matches = withinBudget(`\`match: ${pattern.source}\``, () => found.flatMap(occurrences))
  const describe = (): string =>
    found.length === 1
      ? `The text is ${quote(found[0]?.text ?? '', 300)}.`
      : `The texts are ${quoteAll(found.map(({ text }) => text))}.`
  return { matches, describe: found.length > 0 ? describe : located.describe }
}

/** What `attribute` and `match` take from some cells. */
export function narrowMatches(matches: Iterable<Match>, { attribute, match }: Reading): Match[] {
  const cells: Located = { matches, describe: () => '' }
  const located = attribute === undefined ? cells : byAttribute(cells, attribute)
  return [...(match ? byPattern(located, match) : located).matches]
}

/** Every place that a reading's keys point at. Each key narrows what the one before it found. */
export async function locate(page: Page, reading: Reading): Promise<Located> {
  let located = await byPlace(page, reading)
  if (reading.attribute !== undefined) located = byAttribute(located, reading.attribute)
  if (reading.json !== undefined) located = await byJson(page, located, reading, reading.json)
  return reading.match ? byPattern(located, reading.match) : located
}
