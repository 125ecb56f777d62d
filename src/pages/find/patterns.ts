import { figuresIn } from '../../core/numbers/parse.js'
import { cheapestFirst, COST, type Costed } from './cost.js'
import { capturesFor, inAnyNumber, literal, tokensOf, type Token } from './pattern-parts.js'
import type { Spot } from './spots.js'
import { costOfName, hasFigure, phrasesOf, plainInPlace, wordsOf } from './wording.js'

export interface Pattern extends Costed {
  readonly match: string
  /** It goes by words, and not only by punctuation. */
  readonly isWorded: boolean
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
const TOKEN_COST = { space: 0, word: 0.1, filler: 0.1, mark: 0.1, edge: 0.15, variable: 0.35 } as const
const EDGE: Token = { kind: 'edge', text: '' }

export function surroundingsOf(text: string, { marker }: Spot): Surroundings | undefined {
  const at = text.indexOf(marker)
  if (at < 0) return undefined
  const [figure] = figuresIn(plainInPlace(text.slice(at, at + 40)))
  const sign = /(?<![\p{L}\d])[-−]?[$€£¥₹]?$/u.exec(text.slice(Math.max(0, at - 3), at))?.[0] ?? ''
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
  // A name such as pkg/api is taken whole.
  const goesOn = (index: number): boolean =>
    [index, index + 1].some(
      at =>
        /^[-/.\\]$/.test(line[at]?.text ?? '') &&
        [at - 1, at + 1].every(side => /^(?:word|filler)$/.test(line[side]?.kind ?? ''))
    )
  const ends = line.flatMap((token, index) =>
    isSolid(token) && token.kind !== 'variable' && !goesOn(index) ? [index + 1] : []
  )
  return [0, ...ends.slice(0, most)].map(end => line.slice(0, end))
}

function sourceOf(tokens: readonly Token[], figureAt: number, capture: string, isPadded: boolean): string {
  const varies = (index: number): boolean => tokens[index]?.kind === 'variable'
  const parts = tokens.map(({ kind, text }, index) => {
    if (index === figureAt) return `(${capture})`
    if (kind === 'edge') return index === 0 ? '^' : '$'
    if (kind === 'variable') return varies(index - 2) || varies(index + 2) ? text.replace(/\S+/g, '\\S+') : '.+?'
    if (kind === 'space') return /[^ ]/.test(text) ? '\\s+' : text.length > 1 ? ' +' : ' '

    if (kind === 'mark' && text === '+' && varies(index + 1)) return '\\+?'
    if (kind === 'mark') return literal(text) + (isPadded && varies(index + 1) && /[:=([]/.test(text) ? ' ?' : '')
    const counted = [2, 4].some(back =>
      /^[\d,.]+$/.test(varies(index - back) ? (tokens[index - back]?.text ?? '') : '')
    )
    const isKey = /^[:=]$/.test(tokens[index + 1]?.text ?? '')
    const word = counted && !isKey && tokens[index - 1]?.kind === 'space' ? inAnyNumber(text) : literal(text)
    const [opens, closes] = [index === 0 && /^\w/.test(text), index === tokens.length - 1 && /\w$/.test(text)]
    return (opens ? '\\b' : '') + word + (closes ? '\\b' : '')
  })
  // The space is optional, since "[ 95]" becomes "[100]".
  return isPadded ? parts.join('').replace(/([:=([]) (?=\(|\.\+)/g, '$1 ?') : parts.join('')
}

/** The tokens at each side of the figure, from the figure outwards. */
function tokensRound({ before, after, unit }: Surroundings): { left: Token[]; right: Token[] } {
  const isCount = unit === null || unit === '%'
  return {
    left: [...(before.length <= REACH ? [EDGE] : []), ...tokensOf(before.slice(-REACH), isCount)].reverse(),
    right: [...tokensOf(after.slice(0, REACH), isCount), ...(after.length <= REACH ? [EDGE] : [])]
  }
}

/** Whether the words after the figure say what it counts, as in "Tests: 3 failed". */
export function isCountOfWhatFollows(around: Surroundings): boolean {
  const { left, right } = tokensRound(around)
  return around.unit === null && owningSide(left, right) === 'right'
}

/** The side whose words say what the figure is: "Failed: 3", but "3 failed". */
function owningSide(left: readonly Token[], right: readonly Token[]): 'left' | 'right' | 'both' {
  const [previous] = left.filter(isSolid)
  const [next, ...rest] = right.filter(isSolid)
  const afterWords = rest.find(({ kind }) => kind !== 'word' && kind !== 'filler')
  if (next?.kind !== 'word' || /^[:=]$/.test(afterWords?.text ?? '')) return 'left'
  return previous?.kind === 'word' && rest[0]?.kind === 'variable' ? 'both' : 'right'
}

function costOf(left: readonly Token[], right: readonly Token[], owner: string, wordless: number): number {
  const all = [...left, ...right]
  const [hasLeft, hasRight] = [left, right].map(side => side.some(({ kind }) => kind === 'word'))
  const isOwned = owner === 'left' ? hasLeft : owner === 'right' ? hasRight : hasLeft && hasRight
  const base = isOwned ? COST.sentence : hasLeft || hasRight ? COST.sentence + 3 : wordless
  return all.reduce((total, { kind }) => total + TOKEN_COST[kind], base)
}

function capturesOnly(source: string, { before, figure, after }: Surroundings, marker: string): boolean {
  const [hit, another] = (before + figure + after).normalize().matchAll(new RegExp(source, 'gm'))
  const captured = hit?.[1] ?? ''
  return !another && captured.includes(marker) && figure.includes(captured)
}

/** A pattern for the first line under a heading that fits `onLine`. */
function underHeadings({ before, after }: Surroundings, onLine: Pattern): Pattern[] {
  const standsOnce = (phrase: string): boolean => (before + after).split(phrase, 3).length === 2
  const rest = onLine.match.startsWith('^') ? onLine.match.slice(1) : `.*?${onLine.match}`
  const lines = before.split('\n').slice(0, -1).slice(-40).reverse()
  const patterns = lines.flatMap((line, distance) =>
    phrasesOf(line)
      .filter(phrase => (standsOnce(phrase) || phrase === line) && (!hasFigure(phrase) || wordsOf(phrase).length < 3))
      .map(phrase => {
        const heading =
          phrase === line ? `^${literal(line)}` : `${literal(phrase).replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b')}.*`
        // Without words of its own, any later line would fit.
        const lineCount = onLine.isWorded ? `{0,${distance + 2}}?` : `{${distance}}`
        const skip = lineCount === '{0}' ? '' : String.raw`(?:.*\n)${lineCount}`
        const cost = COST.field + costOfName(phrase, COST.field) + (hasFigure(line) ? 2 : 0) + distance / 10
        return { ...onLine, match: `${heading}\\n${skip}${rest}`, cost: cost + Math.min(onLine.cost, COST.field) }
      })
  )
  return cheapestFirst(patterns).slice(0, 8)
}

/** The figure's line, and the digits of a neighbouring line that a capture could run into. */
function ownLine(around: Surroundings): Surroundings {
  const start = around.before.lastIndexOf('\n') + 1
  const [after = '', below = ''] = around.after.split('\n', 2)
  return {
    ...around,
    before: (/\d/.test(around.before[start - 2] ?? '') ? '0\n' : '') + around.before.slice(start),
    after: after + (/^\d/.test(below) ? '\n0' : '')
  }
}

/** The patterns that tell the figure from the others on its line, the cheapest first. */
function patternsOnLine(around: Surroundings, spot: Spot, isPadded: boolean): Pattern[] {
  const { before, figure, after, unit } = around
  const { left, right } = tokensRound(around)
  const owner = owningSide(left, right)
  const [lefts, rights] = [stretches(left, MOST_LEFT), stretches(right, MOST_RIGHT)]
  const hasWords = [lefts, rights].some(side => side.at(-1)?.some(({ kind }) => kind === 'word'))
  const isSmall = (before + after).length < 80 && wordsOf(before + after).length < 4
  const wordless = !isSmall ? COST.position : hasWords ? COST.end : COST.sentence
  const shapes = cheapestFirst(lefts.flatMap(l => rights.map(r => ({ l, r, cost: costOf(l, r, owner, wordless) }))))
  const currency = /[$€£¥₹]/.exec(figure)?.[0]
  const lead = currency ? `[-−]?${literal(currency)}` : ''
  const captures = capturesFor(spot, unit).map(capture => lead + capture)
  const line = ownLine(around)
  return shapes.flatMap(({ l, r, cost }) => {
    if (l.length + r.length === 0 && unit === null) return []
    const tokens: Token[] = [...l.toReversed(), { kind: 'variable', text: figure }, ...r]
    const sources = captures.map(capture => sourceOf(tokens, l.length, capture, isPadded))
    const match = sources.find(source => capturesOnly(source, line, spot.marker))
    return match ? [{ match, cost, isWorded: tokens.some(({ kind }) => kind === 'word') }] : []
  })
}

/**
 * A few patterns that take the spot's figure out of a text by the words round it. The last may match elsewhere too.
 * `isPadded` is for text that may align its figures with spaces.
 */
export function patternsIn(around: Surroundings, spot: Spot, isPadded: boolean): Pattern[] {
  const onLine = patternsOnLine(around, spot, isPadded)
  const [plainest] = onLine
  if (!plainest) return []
  const isUnique = ({ match }: Pattern): boolean => capturesOnly(match, around, spot.marker)
  const unique = onLine.filter(isUnique)
  const underHeading =
    unique[0] === plainest && plainest.isWorded ? [] : underHeadings(around, plainest).filter(isUnique)
  // What is unique nearby may not be so on the whole page, so some longer ones go along.
  const spread = unique.filter((_, index) => index < 2 || index % 8 === 0).slice(0, 5)
  return [...new Set([...spread, ...underHeading.slice(0, 2), plainest])]
}
