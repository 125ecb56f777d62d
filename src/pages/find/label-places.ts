import { isTag, isText, type AnyNode, type Element } from 'domhandler'
import { looksNumeric } from '../../core/numbers/parse.js'
import { isHidden, isInline, textOf } from '../tree/text.js'
import { COST, type Costed } from './cost.js'
import { tokensOf } from './pattern-parts.js'
import type { Surroundings } from './patterns.js'
import { costOfName, FILLER, flat, OUTCOME, VERDICT, wordsOf } from './wording.js'

export interface Label extends Costed {
  readonly label: string
  /** The text that `match` would look in. */
  readonly context: string
}

const CLAUSE_END = /[,;|·•()[\]]|[.!] | [-—/] | {2}|\t/

function labelOf(text: string, context: string, { unit }: Surroundings, extra = 0): Label {
  const label = flat(text).replace(/^[^\p{L}\d#%/]+|[\s:：=.→-]+$/gu, '')
  const isCount = unit === null || unit === '%' || /[:：]\s*$/.test(text)
  const isPartOfSentence =
    FILLER.test(wordsOf(label).at(-1) ?? '') && wordsOf(label).length > 1 && /\p{Ll}$/u.test(text)
  const isJudging = wordsOf(label).some(word => VERDICT.test(word) || (!isCount && OUTCOME.test(word)))
  const isOtherClause = /[,;]$/.test(label)
  const doubt = isOtherClause ? COST.doubtful : isJudging || isPartOfSentence ? COST.field : 0
  const cost = costOfName(label, isCount ? COST.outcome : COST.doubtful) + doubt
  return { label, context, cost: COST.label + cost + extra }
}

/** "2 errors" becomes "1 error". `label` knows only regular plurals, so a pattern is the safer reading. */
function mayInflect(words: string, { unit }: Surroundings): boolean {
  return unit === null && !/^\s*\p{L}+ed\s*$/u.test(words)
}

/** The words that share the figure's line: "Failures: 3", "3 failed". */
export function labelsOnLine(around: Surroundings): Label[] {
  const before = around.before.slice(around.before.lastIndexOf('\n') + 1).slice(-200)
  const after = (around.after.split('\n', 1)[0] ?? '').slice(0, 200)
  const wordsBetweenFigures = (text: string): string[] =>
    tokensOf(text, true)
      .map(({ kind, text }) => (kind === 'variable' && /\d/.test(text) ? '\n' : text))
      .join('')
      .split('\n')
  const leading = wordsBetweenFigures(before).findLast(part => wordsOf(part).length > 0) ?? ''
  const name = leading.replace(/[\s([]+$/, '')
  const context = before.slice(before.lastIndexOf(name) + name.length).trimStart() + around.figure + after
  const trailing = wordsBetweenFigures(after)[0]?.trimStart().split(CLAUSE_END)[0] ?? ''
  const lefts = [
    name,
    name.split(CLAUSE_END).at(-1) ?? '',
    name.replace(/^.*: (?=.)/, ''),
    /\d\W*:\s*$/.test(before) && !/\d.*:.*\d/.test(before) ? before.trim() : ''
  ]
  return [
    ...[...new Set(lefts)].map(text => labelOf(text, context, around, /[:：=]$/.test(text) ? 0 : 2)),
    labelOf(trailing, around.figure, around, mayInflect(trailing, around) || before.includes(':') ? COST.field : 0.5)
  ]
}

function shownNeighbour(node: AnyNode, side: 'prev' | 'next'): string | undefined {
  for (let at = node[side], steps = 0; at && steps < 8; at = at[side], steps++) {
    const text = isText(at) || (isTag(at) && !isHidden(at) && at.children.length < 20) ? textOf(at) : ''
    if (/[\p{L}\d]/u.test(text)) return text
  }
  return undefined
}

/** The texts next to an element that holds the figure. */
export function labelsBeside(holder: Element, around: Surroundings): Label[] {
  const context = around.before + around.figure + around.after
  const siblings = holder.parent?.children.slice(0, 50) ?? []
  const isSentence = siblings.some(node => isText(node) && /\p{L}/u.test(node.data))
  // In a row of figures, a label reads whichever comes first.
  const cells = holder.name === 'td' ? siblings.filter(isTag).map(cell => looksNumeric(textOf(cell))) : []
  const isOneOfRow = cells.some((isFigure, index) => isFigure && cells[index + 1])
  return (['prev', 'next'] as const).flatMap(side => {
    const text = shownNeighbour(holder, side)
    if (!text || text.includes('\n')) return []
    const isCounted = side === 'next' && isInline(holder) && (isSentence || /^\p{Ll}/u.test(text))
    const extra = isCounted && mayInflect(text, around) ? COST.field : side === 'next' ? 0.25 : 0
    return [labelOf(text, context, around, extra + (isOneOfRow ? COST.nearbyText : 0))]
  })
}
