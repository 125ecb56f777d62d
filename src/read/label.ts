import { isTag, isText, type AnyNode, type Element, type ParentNode } from 'domhandler'
import { append } from '../collections.js'
import { plainCharacters } from '../numbers/digits.js'
import { looksNumeric } from '../numbers/parse.js'
import type { Page } from '../page/page.js'
import { distinctCells } from '../page/table.js'
import { isHidden, isInline, keyOf, textOf } from '../page/text.js'
import { Problem, quote, quoteAll } from '../problem.js'
import { tableOf } from './cells.js'
import { figuresOnLine, labelPattern, type LabelMatch } from './label-lines.js'
import { PLACEHOLDER, sideOfFigure, type Piece } from './label-pairing.js'
import type { Match } from './match.js'

const LONGEST_LABEL = 200

interface Line {
  readonly order: number
  readonly text: string
  readonly nodes: readonly AnyNode[]
}

/** A scope's visible text, as lines, and the nodes that hold a short text by themselves. */
interface Outline {
  readonly lines: Line[]
  readonly labels: Map<string, { node: AnyNode; line: number }[]>
}

type Found = LabelMatch & { readonly line: number; readonly weak?: boolean }

function outlineOf(scope: ParentNode): Outline {
  const outline: Outline = { lines: [], labels: new Map() }
  let [text, nodes]: [string, AnyNode[]] = ['', []]
  const endLine = (): void => {
    const line = plainCharacters(text).normalize().trim()
    if (line) outline.lines.push({ order: outline.lines.length, text: line, nodes })
    ;[text, nodes] = ['', []]
  }
  /** Returns the node's key while it is short enough to be a label. */
  const visit = (node: AnyNode, verbatim: boolean): string | undefined => {
    if (isText(node)) {
      const [first = '', ...more] = verbatim ? node.data.split(/\r\n?|\n/) : [node.data.replace(/[ \t\r\n\f]+/g, ' ')]
      text += text.endsWith(' ') && !verbatim ? first.trimStart() : first
      for (const line of more) [text] = [(endLine(), line)]
      nodes.push(node)
      return node.data.length > LONGEST_LABEL * 4 ? undefined : node.data
    }
    if (!('children' in node) || (isTag(node) && isHidden(node) && node !== scope)) return ''
    const breaks = isTag(node) && !isInline(node)
    if (breaks) endLine()
    else if (isTag(node) && /^(?:sup|sub|del|s)$/.test(node.name)) text += '\t'
    const keepsLines = verbatim || (isTag(node) && (node.namespace === undefined || node.name === 'pre'))
    const parts = node.children.map(child => {
      const line = outline.lines.length + (text.trim() && isTag(child) && !isInline(child) ? 1 : 0)
      return { node: child, line, text: visit(child, keepsLines) }
    })
    if (breaks) endLine()
    const shown = parts.filter(part => part.text === undefined || keyOf(part.text) !== '')
    // Of several nodes with the same text, only the outermost has the figure for a sibling.
    if (shown.length > 1 || node === scope) {
      for (const part of shown) if (part.text) append(outline.labels, keyOf(part.text), part)
    }
    const whole = parts.some(part => part.text === undefined) ? undefined : parts.map(part => part.text).join('')
    return whole !== undefined && whole.length <= LONGEST_LABEL * 4 ? whole : undefined
  }
  visit(scope, false)
  endLine()
  return outline
}

function pieceOf(node: AnyNode, text: string): Piece {
  const isFigure = looksNumeric(text) || PLACEHOLDER.test(text)
  const style = isTag(node) ? `${node.name}.${node.attribs.class?.trim().split(/\s+/)[0] ?? ''}` : ''
  return { kind: isFigure ? 'figure' : 'words', introduces: /[:：]$/.test(text), style }
}

const matchOf = (node: AnyNode): Match => ({ text: textOf(node), element: isTag(node) ? node : undefined })

function closest(node: AnyNode, name: RegExp): Element | undefined {
  for (let at: AnyNode | null = node; at; at = at.parent) if (isTag(at) && name.test(at.name)) return at
  return undefined
}

/** The figures under a column's header, or above its caption. */
function figuresInColumn(page: Page, cell: Element): Omit<Found, 'line'>[] {
  const element = closest(cell, /^table$/)
  const table = element && tableOf(page, element)
  const at = table?.rows.findIndex(row => row.element === cell.parent) ?? -1
  const column = table?.rows[at]?.cells.indexOf(cell) ?? -1
  if (!table || column < 0) return []
  const isFigures = (index: number): boolean => {
    const row = table.rows[index]
    return !!row && distinctCells(row).some(other => looksNumeric(textOf(other)))
  }
  if (isFigures(at)) return []
  const rows = isFigures(0) && cell.name !== 'th' ? [at - 1] : []
  if (rows.length === 0) for (let index = at + 1; isFigures(index); index++) rows.push(index)
  return rows.flatMap(index => {
    const figure = table.rows[index]?.cells[column]
    return figure && figure !== cell
      ? [{ ...matchOf(figure), weak: rows.length > 1 || !looksNumeric(textOf(figure)) }]
      : []
  })
}

/** The figure in a node next to the label's own. */
function figuresBeside(page: Page, label: AnyNode): Omit<Found, 'line'>[] {
  const { siblings, pieces } = page.remember(label.parent?.children, () => {
    const shown = (label.parent?.children ?? [])
      .filter(node => isText(node) || (isTag(node) && !isHidden(node)))
      .map(node => ({ node, text: textOf(node) }))
      // An empty cell still holds its place; a lone colon or icon does not.
      .filter(
        ({ node, text }) =>
          /[\p{L}\p{N}]/u.test(text) || (isTag(node) && (PLACEHOLDER.test(text) || node.name === 'dd'))
      )
    return { siblings: shown.map(({ node }) => node), pieces: shown.map(({ node, text }) => pieceOf(node, text)) }
  })
  const index = siblings.indexOf(label)
  const [name, next] = [isTag(label) ? label.name : '', siblings[index + 1]]
  const owns = name === 'dt' && next && isTag(next) && next.name === 'dd' && siblings.find(isTag)?.name !== 'dd'
  const isCell = name === 'td' || name === 'th'
  const asLabel = pieces.with(Math.max(0, index), { ...pieceOf(label, textOf(label)), kind: 'words' })
  const side = owns || (name === 'th' && pieces[index + 1]?.kind === 'figure') ? 'after' : sideOfFigure(asLabel, index)
  const isFigure = (at: number): boolean => pieces[at]?.kind === 'figure'
  if (side === 'both' && isCell && isFigure(index + 1) && next) return [matchOf(next)]
  const chosen = side === 'before' || (side === 'both' && !isFigure(index + 1)) ? siblings[index - 1] : next
  if (side && chosen) {
    const isOpen =
      side === 'both' &&
      (isFigure(index - 1) ? isFigure(index + 1) || pieces[index - 2]?.style === pieces[index]?.style : false)
    return [{ ...matchOf(chosen), unsure: isOpen }]
  }
  const inColumn = isCell && isTag(label) ? figuresInColumn(page, label) : []
  if (inColumn.length > 0) return inColumn
  const hasValue = next && (pieces[index]?.introduces || (isCell && isTag(next) && next.name === 'td'))
  return hasValue && !pieces[index + 1]?.introduces && textOf(next).length <= 40
    ? [{ ...matchOf(next), weak: true }]
    : []
}

function outlineIn(page: Page, scope: ParentNode): Outline {
  const outlines = page.remember('outlines', () => new Map<ParentNode, Outline>())
  if (!outlines.has(scope)) outlines.set(scope, outlineOf(scope))
  return outlines.get(scope) as Outline
}

function figuresInScope(page: Page, scope: ParentNode, label: string): Found[] {
  const { lines, labels } = outlineIn(page, scope)
  const found: Found[] = []
  const settled = new Set<number>()
  for (const { node, line } of labels.get(keyOf(label)) ?? []) {
    // Loose text beside a figure is part of a sentence, which the line's own reading understands better.
    const isLoose = (isText(node) || (isTag(node) && isInline(node))) && keyOf(lines[line]?.text ?? '') !== keyOf(label)
    const amongText = node.parent?.children.some(sibling => isText(sibling) && /[\p{L}\p{N}]/u.test(sibling.data))
    if (isLoose && amongText) continue
    const figures = figuresBeside(page, node)
    if (figures.length > 0) settled.add(line)
    for (const figure of figures) found.push({ ...figure, line })
  }
  const pattern = labelPattern(label)
  for (const { text, order } of lines) {
    if (settled.has(order) || text.search(pattern) < 0) continue
    for (const figure of figuresOnLine(text, pattern))
      found.push({ ...figure, line: order, weak: !/\d/.test(figure.text) })
  }
  return found.sort((a, b) => a.line - b.line)
}

/** The figures that belong to a visible text, in page order. */
export function figuresLabelled(page: Page, label: string, scopes: readonly ParentNode[]): Match[] {
  const found = scopes.flatMap(scope => figuresInScope(page, scope, label))
  const unsure = found.find(match => match.unsure)
  if (unsure) {
    throw new Problem(
      'the label stands between two figures, and the page does not show which is its own. Use `select` or `match`.',
      `One of them is ${quote(unsure.text)}.`
    )
  }
  const strong = found.filter(match => !match.weak)
  return (strong.length > 0 ? strong : found).map(match => ({ ...match, heading: label }))
}

/** The texts that stand next to a figure, for the log. */
export function describeLabels(page: Page, scopes: readonly ParentNode[]): string {
  const labels = scopes.flatMap(scope => {
    const lines = outlineIn(page, scope).lines.slice(0, 2000)
    return lines.flatMap(({ text }, index) => {
      const nearFigure = [lines[index - 1], lines[index + 1]].some(line => line && looksNumeric(line.text))
      if (!/\d/.test(text)) return nearFigure && text.length <= 60 ? [text] : []
      return text.slice(0, 300).match(/\p{L}[\p{L}\p{M} ]*\p{L}/gu) ?? []
    })
  })
  return labels.length > 0 ? `Its labels are ${quoteAll(labels, 30)}.` : 'It has no labelled figures there.'
}
