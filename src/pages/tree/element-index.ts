import { isTag, type Element, type ParentNode } from 'domhandler'
import { append } from '../../core/collections.js'
import { anchoringId, subjectClass } from './selector.js'
import { elementsIn } from './text.js'

/** Spares each of a page's many selectors a walk through all its elements. */
export class ElementIndex {
  private readonly all: Element[] = []
  private readonly byId = new Map<string, Element[]>()
  private byClass?: Map<string, Element[]>

  constructor(root: ParentNode) {
    this.add(root)
  }

  private add(parent: ParentNode): void {
    for (const node of parent.children) {
      if (!isTag(node)) continue
      this.all.push(node)
      if (node.attribs.id !== undefined) append(this.byId, node.attribs.id.toLowerCase(), node)
      this.add(node)
    }
  }

  /** Elements in document order, among which are all that the selector matches. */
  candidatesFor(selector: string): readonly Element[] {
    const id = anchoringId(selector)
    const [anchor, other] = id === undefined ? [] : (this.byId.get(id.toLowerCase()) ?? [])
    if (id !== undefined && !other) return anchor ? [anchor, ...elementsIn(anchor)] : []
    const name = subjectClass(selector)
    return name === undefined ? this.all : (this.classes.get(name.toLowerCase()) ?? [])
  }

  private get classes(): Map<string, Element[]> {
    if (this.byClass) return this.byClass
    const byClass = new Map<string, Element[]>()
    for (const element of this.all) {
      const names = element.attribs.class?.toLowerCase().split(/\s+/)
      for (const name of names ? new Set(names) : []) append(byClass, name, element)
    }
    return (this.byClass = byClass)
  }
}
