import { figuresIn } from '../numbers/parse.js'
import { cheapestFirst, COST, type Costed } from './cost.js'
import { capturesFor, inAnyNumber, literal, tokensOf, type Token } from './pattern-parts.js'
import type { Spot } from './spots.js'
import { costOfName, hasFigure, phrasesOf, plainInPlace, wordsOf } from './wording.js'

export interface Pattern extends Costed {
  readonly match: string
}

/** A text cut at the spot's figure. */
export interface Surroundings {
  readonly before: string
  readonly figure: string
  readonly after: string
  readonly unit: string | null
}

const REACH = 200
/** Patterns are tried on this much text at each side before the page is asked. */
const WINDOW = 5000
const MOST_LEFT = 16
const MOST_RIGHT = 6
const EDGE: Token = { kind: 'edge', text: '' }

export function surroundingsOf(text: string, { marker }: Spot): Surroundings | undefined {
  const at = text.indexOf(marker)
  if (at < 0) return undefined
  const [figure] = figuresIn(plainInPlace(text.slice(at, at + 40)))
  const sign = /(?<![\p{L}\d])(?:[-−+]?[$€£¥₹]?)$/u.exec(text.slice(Math.max(0, at - 3), at))?.[0] ?? ''
  const [start, end] = [at - sign.length, at + (figure?.end ?? marker.length)]
  const lead = text.slice(Math.max(0, start - WINDOW), start)
  const before = start > WINDOW ? lead.slice(lead.indexOf('\n') + 1) : lead
  return { before, figure: text.slice(start, end), after: text.slice(end, end + WINDOW), unit: figure?.unit ?? null }
}

const isSolid = ({ kind }: Token): boolean => kind !== 'space'

/** The ways to extend a pattern to one side: each ends on something that the next page will have too. */
function stretches(outward: readonly Token[], most: number): Token[][] {
  const lineEnd = outward.findIndex(({ kind }) => kind === 'edge')
  const line = outward.slice(0, lineEnd < 0 ? undefined : lineEnd + 1)
  const ends = line.flatMap((token, index) => (isSolid(token) && token.kind !== 'variable' ? [index + 1] : []))
  return [0, ...ends.slice(0, most)].map(end => line.slice(0, end))
}

function sourceOf(tokens: readonly Token[], figureAt: number, capture: string, isPadded: boolean): string {
  const varies = (index: number): boolean => tokens[index]?.kind === 'variable'
  const parts = tokens.map(({ kind, text }, index) => {
    if (index === figureAt) return `(${capture})`
    if (kind === 'edge') return index === 0 ? '^' : '$'
    if (kind === 'variable') return varies(index - 2) || varies(index + 2) ? text.replace(/\S+/g, '\\S+') : '.+?'
    if (kind === 'space') return /[^ ]/.test(text) ? '\\s+' : isPadded || text.length > 1 ? ' +' : ' '
    // Aligned figures lose their padding as they grow.
    if (kind === 'mark') return literal(text) + (isPadded && varies(index + 1) ? ' *' : '')
    const counted = [2, 4].some(back =>
      /^[\d,.]+$/.test(varies(index - back) ? (tokens[index - back]?.text ?? '') : '')
    )
    const word = counted && tokens[index - 1]?.kind === 'space' ? inAnyNumber(text) : literal(text)
    const [opens, closes] = [index === 0 && /^\w/.test(text), index === tokens.length - 1 && /\w$/.test(text)]
    return (opens ? '\\b' : '') + word + (closes ? '\\b' : '')
  })
  return parts.join('').replace(/([:=([]) \+(?=\(|\.\+)/g, '$1 *')
}

/** The side whose words say what the figure is: "Failed: 3", but "3 failed". */
function owningSide(left: readonly Token[], right: readonly Token[]): 'left' | 'right' | 'both' {
  const [previous] = left.filter(isSolid)
  const [next, second] = right.filter(isSolid)
  if (/^[:=]$/.test(previous?.text ?? '') && !(next?.kind === 'word' && !/^[:=]$/.test(second?.text ?? '')))
    return 'left'
  if (next?.kind !== 'word' || /^[:=]$/.test(second?.text ?? '')) return 'left'
  return previous?.kind === 'word' && second?.kind === 'variable' ? 'both' : 'right'
}

function costOf(left: readonly Token[], right: readonly Token[], owner: string, wordless: number): number {
  const all = [...left, ...right]
  const [hasLeft, hasRight] = [left, right].map(side => side.some(({ kind }) => kind === 'word'))
  const isOwned = owner === 'left' ? hasLeft : owner === 'right' ? hasRight : hasLeft && hasRight
  const base = isOwned ? COST.sentence : hasLeft || hasRight ? COST.sentence + 3 : wordless
  return base + all.filter(isSolid).length / 10 + all.filter(({ kind }) => kind === 'variable').length / 4
}

function capturesOnly(source: string, { before, figure, after }: Surroundings, marker: string): boolean {
  const [hit, another] = (before + figure + after).normalize().matchAll(new RegExp(source, 'gm'))
  const captured = hit?.[1] ?? ''
  return !another && captured.includes(marker) && figure.includes(captured)
}

/** Headings above a line, each as the start of a pattern that skips down to the line. */
function headingsAbove(before: string): Pattern[] {
  const lines = before.split('\n').slice(0, -1).slice(-40).reverse()
  const headings = lines.flatMap((line, distance) =>
    phrasesOf(line).map(phrase => ({
      match: String.raw`${line.startsWith(phrase) ? '^' : ''}${literal(phrase)}${line === phrase ? '' : /\w$/.test(phrase) ? '\\b.*' : '.*'}\n(?:.*\n){0,${distance * 2 + 3}}?`,
      cost: COST.field + costOfName(phrase, COST.field) + (hasFigure(line) ? 2 : 0) + distance / 10
    }))
  )
  return cheapestFirst(headings).slice(0, 8)
}

/**
 * Patterns that take the spot's figure out of a text by the words round it. The last ones may match elsewhere too.
 * `isPadded` is for text whose spacing is kept.
 */
export function patternsIn(around: Surroundings, spot: Spot, isPadded: boolean): Pattern[] {
  const { before, figure, after, unit } = around
  const isCount = unit === null || unit === '%'
  const left = [...(before.length <= REACH ? [EDGE] : []), ...tokensOf(before.slice(-REACH), isCount)].reverse()
  const right = [...tokensOf(after.slice(0, REACH), isCount), ...(after.length <= REACH ? [EDGE] : [])]
  const line = { ...around, before: before.slice(before.lastIndexOf('\n') + 1), after: after.split('\n', 1)[0] ?? '' }
  const owner = owningSide(left, right)
  const [lefts, rights] = [stretches(left, MOST_LEFT), stretches(right, MOST_RIGHT)]
  const hasWords = [lefts, rights].some(side => side.at(-1)?.some(({ kind }) => kind === 'word'))
  const isSmall = (before + after).length < 80 && wordsOf(before + after).length < 4
  const wordless = !isSmall ? COST.position : hasWords ? COST.end : COST.sentence
  const shapes = cheapestFirst(lefts.flatMap(l => rights.map(r => ({ l, r, cost: costOf(l, r, owner, wordless) }))))
  const currency = /[$€£¥₹]/.exec(figure)?.[0]
  const captures = capturesFor(spot, unit).map(
    capture => (currency ? `[-−]?${literal(currency)}` : figure.startsWith('+') ? '\\+?' : '') + capture
  )
  const inLine = shapes.flatMap(({ l, r, cost }) => {
    if (l.length + r.length === 0 && unit === null) return []
    const tokens: Token[] = [...l.toReversed(), { kind: 'variable', text: spot.marker }, ...r]
    const sources = captures.map(capture => sourceOf(tokens, l.length, capture, isPadded))
    const near = {
      ...line,
      before: `${/\d\n$/.test(before.slice(0, before.length - line.before.length)) ? '0\n' : ''}${line.before}`,
      after: line.after + (/^\n[-−]?\d/.test(after.slice(line.after.length)) ? '\n0' : '')
    }
    const match = sources.find(source => capturesOnly(source, near, spot.marker))
    return match ? [{ match, cost }] : []
  })
  const isUnique = ({ match }: Pattern): boolean => capturesOnly(match, around, spot.marker)
  const unique = inLine.filter(isUnique)
  const [plainest] = inLine
  if (!plainest) return []
  const below = ({ match, cost }: Pattern): Pattern => ({
    match: match + (plainest.match.startsWith('^') ? plainest.match.slice(1) : `.*?${plainest.match}`),
    cost: cost + Math.min(plainest.cost, COST.end)
  })
  const underHeading = unique[0] === plainest ? [] : headingsAbove(before).map(below).filter(isUnique).slice(0, 1)
  return [
    ...new Set([
      ...unique.slice(0, 2),
      ...unique
        .slice(2)
        .filter((_, at) => at % 6 === 5)
        .slice(0, 3),
      ...underHeading,
      plainest
    ])
  ]
}
