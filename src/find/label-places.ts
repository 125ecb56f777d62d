import { isTag, isText, type AnyNode, type Element } from 'domhandler'
import { isHidden, textOf } from '../page/text.js'
import { COST, type Costed } from './cost.js'
import { tokensOf } from './pattern-parts.js'
import type { Surroundings } from './patterns.js'
import { costOfName, flat, wordsOf } from './wording.js'

export interface Label extends Costed {
  readonly label: string
  /** The text that `match` would look in. */
  readonly context: string
}

const CLAUSE_END = /[,;|·•()[\]]|[.!] | [-—/] | {2}|\t/

function labelOf(text: string, context: string, { unit }: Surroundings, extra = 0): Label {
  const label = flat(text).replace(/^[^\p{L}\d#%/]+|[\s:：=.→-]+$/gu, '')
  const isCount = unit === null || unit === '%' || /[:：]\s*$/.test(text)
  return { label, context, cost: COST.label + costOfName(label, isCount ? COST.outcome : COST.doubtful) + extra }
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
  const lefts = [name, name.split(CLAUSE_END).at(-1) ?? '', name.replace(/^.*: (?=.)/, ''), before.trim()]
  // A verb is a poor label, and "2 errors" becomes "1 error": `match` allows for that.
  const mayInflect = around.unit === null && !/ed\b/.test(trailing)
  return [
    ...[...new Set(lefts)].map(text => labelOf(text, context, around, /[:：=]$/.test(text) ? 0 : 2)),
    labelOf(trailing, around.figure, around, mayInflect ? COST.field : 0.5)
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
  const isSentence = holder.parent?.children.some(node => isText(node) && /\p{L}/u.test(node.data))
  return (['prev', 'next'] as const).flatMap(side => {
    const text = shownNeighbour(holder, side)
    const mayInflect = side === 'next' && isSentence
    return text ? [labelOf(text, context, around, mayInflect ? COST.field : side === 'next' ? 0.25 : 0)] : []
  })
}
