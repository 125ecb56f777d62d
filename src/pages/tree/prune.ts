import { isTag, type AnyNode, type ChildNode, type Document, type Element, type ParentNode } from 'domhandler'
import { Gap, NeedsWholePage } from './gap.js'
import { isQuirks } from './html.js'
import { LeadingMatches } from './leading.js'
import { forgetPositions } from './position.js'
import { isNamedBy, RowChoice } from './row-choice.js'
import { mayMatchAny, type ElementTest } from './selector.js'
import { isCell, isSection } from './table.js'

/** What the readings of a page can ask for. All selectors must be streamable. */
export interface Needs {
  /** Elements whose content is read. */
  readonly contents: readonly string[]
  /** Selectors of which only the first n matches are read, as with `pick: first`. None may use `:last-child` or the like. */
  readonly leading?: ReadonlyMap<string, number>
  /** Elements that only give an attribute, or narrow where to look for a table. */
  readonly elements: readonly string[]
  /** Keys of the wanted rows and columns; null when no table is read. */
  readonly tableKeys: ReadonlySet<string> | null
  /** Keys of the rows, when all are wanted by name: a table without any of them can go. */
  readonly rowKeys?: ReadonlySet<string>
}

/** Room for a few last rows and the white space between them. */
const LAST_NODES = 8
const UNSETTLED_NODES = 2 * LAST_NODES
/** A sweep may renumber all that is kept, so the more there is, the rarer sweeps must be for the time to stay linear. */
const KEPT_PER_CHUNK = 10_000

/** Drops the finished parts of a page that no reading can need, while the page is being parsed. */
export class Pruner {
  private isContent: ElementTest = () => false
  private isWanted: ElementTest = () => false
  private open = new Set<AnyNode>()
  private readonly rows?: RowChoice
  private readonly leading: LeadingMatches
  private readonly hasGap = new WeakSet<AnyNode>()
  /** For a parent that keeps many children, how many of them need no second look. */
  private readonly settled = new WeakMap<ParentNode, number>()
  private kept = 0
  private chunksToSkip = 0

  constructor(private readonly needs: Needs) {
    this.leading = new LeadingMatches(needs.leading ?? new Map(), needs.contents)
    if (needs.tableKeys) this.rows = new RowChoice(needs.tableKeys)
  }

  /** Misnested tags make the parser move nodes, which changes what their dropped parts would have matched. */
  beforeChanging(node: AnyNode | null): void {
    if (this.leading.hasStopped || (node && this.hasGap.has(node))) throw new NeedsWholePage()
  }

  sweep(root: Document, stack: readonly Element[]): void {
    if (this.chunksToSkip-- > 0 || stack.length === 0) return
    const quirks = isQuirks(root)
    if (this.open.size === 0) {
      this.isContent = this.leading.test(quirks)
      this.isWanted = mayMatchAny(this.needs.elements, quirks)
    }
    this.open = new Set()
    for (const element of stack) {
      for (let node: ParentNode | null = element; node && !this.open.has(node); node = node.parent) this.open.add(node)
    }
    this.kept = 0
    this.thin(root, true, true)
    if (this.leading.update(root, this.kept, quirks)) this.isContent = this.leading.test(quirks)
    for (const node of this.open) forgetPositions(node as ParentNode)
    this.chunksToSkip = Math.floor(this.kept / KEPT_PER_CHUNK)
  }

  /** Says whether `parent` stays, and if so replaces its needless children by gaps. */
  private thin(parent: ParentNode, mustStay: boolean, endsTable: boolean): boolean {
    const { children } = parent
    const settled = children.length > UNSETTLED_NODES ? (this.settled.get(parent) ?? 0) : 0
    let staying: Element[] | undefined
    for (let index = settled; index < children.length; index++) {
      const node = children[index] as ChildNode
      if (isTag(node) && this.stays(node, endsTable && index >= children.length - LAST_NODES)) {
        staying ??= []
        staying.push(node)
      }
    }
    if (!staying && settled === 0 && !mustStay && !this.open.has(parent)) return false
    this.dropAllBut(parent, settled, staying ?? [])
    this.kept += parent.children.length
    if (parent.children.length > UNSETTLED_NODES) this.settled.set(parent, parent.children.length - UNSETTLED_NODES)
    return true
  }

  private stays(element: Element, endsTable: boolean): boolean {
    const { name, parent } = element
    if (this.rows && name === 'tr' && parent && isSection(parent)) {
      const stays = this.open.has(element) || this.rows.keeps(element, parent, endsTable || this.holdsAny(element))
      if (stays && !this.isContent(element)) this.thinTablesIn(element)
      return stays
    }
    if (this.isContent(element)) return true
    const isTable = !!this.rows && name === 'table'
    if (isTable && !this.open.has(element) && !this.holdsAny(element)) return false
    return this.thin(element, isTable || this.isWanted(element), isTable || endsTable)
  }

  /** Whether a reading may need something in an element. A row's own cells are for `RowChoice` to judge. */
  private holdsAny(element: Element, inTable = false): boolean {
    const { rowKeys } = this.needs
    const isTable = element.name === 'table'
    if ((isTable && !rowKeys) || this.isContent(element) || this.isWanted(element)) return true
    if (inTable && rowKeys && isCell(element) && isNamedBy(element, rowKeys)) return true
    for (const node of element.children) if (isTag(node) && this.holdsAny(node, inTable || isTable)) return true
    return false
  }

  /** A row is kept or dropped whole, but the tables inside it are thinned like any other. */
  private thinTablesIn(parent: Element): void {
    this.kept += parent.children.length
    for (const node of parent.children) {
      if (!isTag(node) || this.isContent(node)) continue
      if (node.name === 'table') this.thin(node, true, true)
      else this.thinTablesIn(node)
    }
  }

  private dropAllBut(parent: ParentNode, from: number, staying: readonly Element[]): void {
    const { children } = parent
    if (children.length - from === staying.length) return
    let [length, next] = [from, 0]
    for (let index = from; index < children.length; index++) {
      const node = children[index] as ChildNode
      const last = length > 0 ? children[length - 1] : undefined
      const stays = node === staying[next]
      if (stays) next++
      if (!stays && last instanceof Gap) last.absorb(node)
      else children[length++] = stays || node instanceof Gap ? node : new Gap().absorb(node)
    }
    children.length = length
    for (let index = Math.max(0, from - 1); index < length; index++) {
      const node = children[index] as ChildNode
      node.parent = parent
      node.prev = index > 0 ? (children[index - 1] as ChildNode) : null
      node.next = index + 1 < length ? (children[index + 1] as ChildNode) : null
    }
    for (let node: ParentNode | null = parent; node && !this.hasGap.has(node); node = node.parent) this.hasGap.add(node)
  }
}
