import type { ParentNode } from 'domhandler'
import { cached } from '../../core/collections.js'
import { looksNumeric } from '../../core/numbers/parse.js'
import type { Page } from '../tree/page.js'
import { elementsIn, isFoldedAway, keyOf, textOf } from '../tree/text.js'
import { Problem, quote, quoteAll } from '../../core/problem.js'
import { didYouMean } from '../../core/spelling.js'
import { candidatesFor, saysNone } from './candidates.js'
import { Outline } from './outline.js'
import { inEitherNumber } from './plurals.js'
import type { Match } from '../keys/match.js'

function outlineIn(page: Page, scope: ParentNode): Outline {
  return cached(
    page.remember('outlines', () => new Map<ParentNode, Outline>()),
    scope,
    () => new Outline(scope)
  )
}

/** The figures that belong to a visible text, in page order. */
export function figuresLabelled(page: Page, label: string, scopes: readonly ParentNode[]): Match[] {
  const found = scopes.flatMap(scope =>
    inEitherNumber(label, form => candidatesFor(page, outlineIn(page, scope), form))
  )
  const best = found.reduce((most, { rank }) => Math.max(most, rank), 0)
  const unsure = found.find(candidate => candidate.unsure && candidate.rank === best)
  if (unsure) {
    throw new Problem(
      'the label stands between figures, and the page does not show which is its own. Use `select` or `match`.',
      `One of them is ${quote(unsure.text)}.`
    )
  }
  const chosen = found.filter(({ rank }) => rank === best)
  // "Failures: 3" wins over a later table's "Failures" column, even when that table has only one row.
  return chosen
    .filter(({ place }) => !place || chosen[0]?.place)
    .map(({ text, element, context, isWords, saysNone, place }) => ({
      text,
      element,
      context,
      isWords,
      saysNone,
      place,
      headings: [label]
    }))
}

/** Every place where a text stands as whole words, with a figure or without. "No errors" is not one error. */
export function occurrencesOf(page: Page, label: string, scopes: readonly ParentNode[]): Match[] {
  return scopes.flatMap(scope => {
    const outline = outlineIn(page, scope)
    const withFigure = inEitherNumber(label, form => candidatesFor(page, outline, form)).map(one => one.occurrence)
    const asWords = [...outline.find(keyOf(label))].filter(occurrence => outline.isWholeWords(occurrence))
    const counted = [...withFigure, ...asWords].filter(occurrence => !saysNone(outline, occurrence))
    const starts = new Set(counted.map(({ first, start }) => `${first} ${start}`))
    return [...starts].map(() => ({ text: label }))
  })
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
