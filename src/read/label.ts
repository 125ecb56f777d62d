import type { AnyNode, ParentNode } from 'domhandler'
import { cached } from '../collections.js'
import { looksNumeric, parseExactly } from '../numbers/parse.js'
import type { Page } from '../page/page.js'
import { isCell } from '../page/table.js'
import { elementsIn, isFoldedAway, isInside, keyOf, textOf } from '../page/text.js'
import { Problem, quote, quoteAll } from '../problem.js'
import { didYouMean } from '../spelling.js'
import { tableOf } from './cells.js'
import { figureBeside, hasContent, siblingOf, siblingsIn } from './label/beside.js'
import { badgeOf, holderOf, isDecoration } from './label/holder.js'
import { figuresInTable } from './label/in-table.js'
import { figureOnLine } from './label/on-line.js'
import { Outline, type Occurrence } from './label/outline.js'
import { RANK, Run, type Candidate } from './label/pairing.js'
import type { Match } from './match.js'

type Placed = Candidate & { readonly order: number }

function outlineIn(page: Page, scope: ParentNode): Outline {
  return cached(
    page.remember('outlines', () => new Map<ParentNode, Outline>()),
    scope,
    () => new Outline(scope)
  )
}

/** The figures in other nodes than the label's own. Undefined when the label is a part of a sentence. */
function figuresNear(page: Page, holder: AnyNode, scope: ParentNode): Candidate[] | undefined {
  const { parent } = holder
  if (!parent) return undefined
  const element = [parent.parent, parent.parent?.parent].find(node => node && 'name' in node && node.name === 'table')
  if (isCell(holder) && element && 'name' in element && isInside(element, new Set([scope]))) {
    const table = tableOf(page, element)
    const row = table.rowAt(parent)
    if (row) return figuresInTable(table, row, holder)
  }
  const { run, places } = page.remember(parent.children, () => {
    const siblings = siblingsIn(parent)
    const places = new Map<AnyNode, number>(siblings.flatMap(({ nodes }, at) => nodes.map(node => [node, at] as const)))
    return { run: new Run(siblings), places }
  })
  const index = places.get(holder) ?? -1
  const others = run.pieces[index]?.nodes.filter(node => node !== holder)
  if (!others || hasContent(siblingOf(others).text)) return undefined
  const figure = figureBeside(run, index)
  return figure && [figure]
}

/** In preformatted text, a label on a line of its own may have its figure alone on the next. */
function figureOnNextLine(outline: Outline, { first, start, end }: Occurrence): Candidate | undefined {
  const [above, own, below] = [first - 1, first, first + 1].map(index => outline.fragments[index])
  if (!own || below?.node !== own.node || !parseExactly(below.line.text)) return undefined
  const { text } = own.line
  if (!isDecoration(text.slice(0, start) + text.slice(end))) return undefined
  const unsure = !text.includes(':') && above?.node === own.node && !!parseExactly(above.line.text)
  return { text: below.line.text.trim(), rank: RANK.own, unsure }
}

function figureInText(outline: Outline, occurrence: Occurrence): Candidate | undefined {
  const { first, last, start, end } = occurrence
  const { line } = outline.fragment(first)
  if (line !== outline.fragment(last).line) return undefined
  const badge = badgeOf(outline, occurrence)
  const inBadge = badge && figureOnLine(line.text.slice(...badge), start - badge[0], end - badge[0])
  return inBadge ?? figureOnLine(line.text, start, end) ?? figureOnNextLine(outline, occurrence)
}

function candidatesFor(page: Page, outline: Outline, label: string): Placed[] {
  return [...outline.find(keyOf(label))].flatMap(occurrence => {
    const holder = holderOf(outline, occurrence)
    const found = (holder && figuresNear(page, holder, outline.scope)) ?? [figureInText(outline, occurrence)]
    const order = outline.fragment(occurrence.first).inKeys + occurrence.start / 2 ** 30
    return found.flatMap(candidate => (candidate ? { ...candidate, order } : []))
  })
}

const singularOf = (label: string): string =>
  label.replace(/ies\b/gi, 'y').replace(/(?<=ch|sh|ss|x)es\b|(?<=\w[^s\W])s\b/gi, '')
const pluralOf = (label: string): string =>
  label
    .replace(/[\s:]+$/, '')
    .replace(/(?<=[^aeiou])y$/i, 'ie')
    .replace(/(?<=ch|sh|s|x)$/i, 'e') + 's'

/** A page that says "2 errors" says "1 error" another day, and the same label must find both. */
function inflected(page: Page, outline: Outline, label: string, exact: readonly Placed[]): Placed[] {
  const countsOf = (form: string): Placed[] => candidatesFor(page, outline, form).filter(({ counts }) => counts)
  const singular = singularOf(label)
  if (singular !== label) return countsOf(singular).filter(({ text, counts }) => text === '1' || counts === 'any')
  const isSingular = exact.every(({ text, counts, rank }) => (counts && text === '1') || rank === RANK.noFigure)
  return isSingular ? countsOf(pluralOf(label)) : []
}

/** The figures that belong to a visible text, in page order. */
export function figuresLabelled(page: Page, label: string, scopes: readonly ParentNode[]): Match[] {
  const found = scopes.flatMap(scope => {
    const outline = outlineIn(page, scope)
    const exact = candidatesFor(page, outline, label)
    return [...exact, ...inflected(page, outline, label, exact)].sort((a, b) => a.order - b.order)
  })
  const best = found.reduce((most, { rank }) => Math.max(most, rank), 0)
  const unsure = found.find(candidate => candidate.unsure && candidate.rank === best)
  if (unsure) {
    throw new Problem(
      'the label stands between figures, and the page does not show which is its own. Use `select` or `match`.',
      `One of them is ${quote(unsure.text)}.`
    )
  }
  const chosen = found.filter(({ rank }) => rank === best)
  // A table under a summary breaks it down, also on a day when it has only one row.
  return chosen
    .filter(({ isUnderHeader }) => !isUnderHeader || chosen[0]?.isUnderHeader)
    .map(({ text, element, context, isWords }) => ({ text, element, context, isWords, heading: label }))
}

function isInHiddenPart(scope: ParentNode, label: string): boolean {
  for (const element of elementsIn(scope)) {
    if (isFoldedAway(element) && keyOf(textOf(element)).includes(keyOf(label))) return true
  }
  return false
}

/** The texts that stand next to a figure, for the log. */
export function describeLabels(page: Page, scopes: readonly ParentNode[], wanted = ''): string {
  if (wanted && scopes.some(scope => isInHiddenPart(scope, wanted))) {
    return 'The label is in a part that the page hides. Point `select` at that part, or into it.'
  }
  const labels = scopes.slice(0, 100).flatMap(scope => {
    const fragments = outlineIn(page, scope).fragments.slice(0, 3000)
    const lines = [...new Set(fragments.map(({ line }) => line))].map(({ text }) => text.trim())
    return lines.flatMap((text, index) => {
      const nearFigure = [lines[index - 1], lines[index + 1]].some(line => line && looksNumeric(line))
      if (!/\d/.test(text)) return nearFigure && text.length <= 60 ? [text] : []
      return text.slice(0, 300).match(/\p{L}(?: ?[\p{L}\p{M}])+/gu) ?? []
    })
  })
  if (labels.length === 0) return 'It has no labelled figures there.'
  const others = labels.filter(label => keyOf(label) !== keyOf(wanted))
  return `Its labels are ${quoteAll(labels, 30)}.${didYouMean(wanted, others)}`
}
