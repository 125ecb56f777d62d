import { isTag, isText, type AnyNode, type ChildNode, type Document, type Element, type ParentNode } from 'domhandler'
import { cached } from '../collections.js'
import { Gap, NeedsWholePage } from './gap.js'
import { forgetPositions } from './position.js'
import { compileSelector, type Test } from './selector.js'
import { cellKey, cellsOf, HEADER_WITHIN, rowspanOf } from './table.js'

/** What the readings of a page can ask for. All selectors must be streamable. */
export interface Needs {
  /** Elements whose content is read. */
  readonly contents: readonly string[]
  /** Elements that only give an attribute, or narrow where to look for a table. */
  readonly elements: readonly string[]
  /** Keys of the wanted rows and columns; null when no table is read. */
  readonly tableKeys: ReadonlySet<string> | null
}

const LAST_ROWS = 3
/** A sweep revisits all that is kept, so the more there is, the rarer sweeps must be for the time to stay linear. */
const KEPT_PER_CHUNK = 2000

/** Drops the finished parts of a page that no reading can need, while the page is being parsed. */
export class Pruner {
  private tests?: { contents: Test; elements: Test }
  private open = new Set<AnyNode>()
  private readonly hasGap = new WeakSet<AnyNode>()
  private readonly keptRows = new WeakSet<Element>()
  /** For each table section: how many of its next rows are kept, as its headers or as spanned from above. */
  private readonly rowsOwed = new WeakMap<ParentNode, number>()
  private kept = 0
  private chunksToSkip = 0

  constructor(private readonly needs: Needs) {}

  /** Misnested tags make the parser move nodes, which changes what their dropped parts would have matched. */
  beforeChanging(node: AnyNode | null): void {
    if (node && this.hasGap.has(node)) throw new NeedsWholePage()
  }

  sweep(root: Document, stack: readonly Element[], quirks: boolean): void {
    if (this.chunksToSkip-- > 0 || stack.length === 0) return
    const anyOf = (selectors: readonly string[]): Test =>
      selectors.length > 0 ? compileSelector(selectors.join(','), { xml: false, quirks }, true) : (): boolean => false
    this.tests ??= { contents: anyOf(this.needs.contents), elements: anyOf(this.needs.elements) }
    this.open = new Set()
    for (const element of stack) {
      for (let node: ParentNode | null = element; node && !this.open.has(node); node = node.parent) this.open.add(node)
    }
    this.kept = 0
    this.thin(root, false)
    for (const node of this.open) forgetPositions(node as ParentNode)
    this.chunksToSkip = Math.floor(this.kept / KEPT_PER_CHUNK)
  }

  /** Replaces the needless children of `parent` by gaps, and says whether anything is left. */
  private thin(parent: ParentNode, inRow: boolean): boolean {
    const { children } = parent
    const lastRowsFrom = children.length - 2 * LAST_ROWS
    const isGrowing = this.open.has(parent)
    const stays = children.map((node, index) => {
      if (isTag(node)) return this.keeps(node, inRow, index >= lastRowsFrom) || inRow
      return !(node instanceof Gap) && (inRow || (isGrowing && isText(node) && index === children.length - 1))
    })
    if (!stays.includes(true) && !isGrowing) return false
    if (children.some((node, index) => !stays[index] && !(node instanceof Gap))) this.drop(parent, stays)
    this.kept += parent.children.length
    return true
  }

  private keeps(element: Element, inRow: boolean, isNearEnd: boolean): boolean {
    const isOpen = this.open.has(element)
    if (element.name === 'template') return isOpen || this.isWanted(element)
    if (this.needs.tableKeys && element.name === 'tr' && !isOpen) {
      return this.keepsRow(element, this.needs.tableKeys) || isNearEnd || this.isWanted(element)
    }
    if (this.tests?.contents(element)) return true
    if (!isOpen && !this.isWanted(element)) return false
    // A row is kept or dropped whole, but the tables inside it are thinned like any other.
    const staysWhole = !!this.needs.tableKeys && (element.name === 'tr' || (inRow && element.name !== 'table'))
    this.thin(element, staysWhole)
    return true
  }

  private isWanted(element: Element): boolean {
    if (this.tests?.contents(element) || this.tests?.elements(element)) return true
    if (this.needs.tableKeys && element.name === 'table') return true
    for (const node of element.children) if (isTag(node) && this.isWanted(node)) return true
    return false
  }

  private keepsRow(row: Element, keys: ReadonlySet<string>): boolean {
    if (this.keptRows.has(row) || !row.parent) return true
    const owed = cached(this.rowsOwed, row.parent, () => HEADER_WITHIN)
    const cells = cellsOf(row)
    const reach = cells.reduce((most, cell) => Math.max(most, rowspanOf(cell)), 1)
    if (owed === 0 && reach === 1 && !cells.some(cell => keys.has(cellKey(cell)))) return false
    this.rowsOwed.set(row.parent, Math.max(owed, reach) - 1)
    this.keptRows.add(row)
    return true
  }

  private drop(parent: ParentNode, stays: readonly boolean[]): void {
    const left: ChildNode[] = []
    parent.children.forEach((node, index) => {
      if (stays[index]) return void left.push(node)
      const last = left.at(-1)
      const gap = last instanceof Gap ? last : new Gap()
      if (gap !== last) left.push(gap)
      if (isTag(node)) gap.add(node.name)
      else if (node instanceof Gap) node.counts.forEach((count, name) => gap.add(name, count))
    })
    left.forEach((node, index) =>
      Object.assign(node, { parent, prev: left[index - 1] ?? null, next: left[index + 1] ?? null })
    )
    parent.children = left
    for (let node: ParentNode | null = parent; node && !this.hasGap.has(node); node = node.parent) this.hasGap.add(node)
  }
}
