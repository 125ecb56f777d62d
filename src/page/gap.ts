import { Comment, isTag, type AnyNode } from 'domhandler'

const NOTHING: ReadonlyMap<string, number> = new Map()

/** Stands where nodes of a large page were dropped, and counts the elements so that positions stay true. */
export class Gap extends Comment {
  size = 0
  private byName?: Map<string, number>

  constructor() {
    super('')
  }

  get counts(): ReadonlyMap<string, number> {
    return this.byName ?? NOTHING
  }

  absorb(node: AnyNode): this {
    if (isTag(node)) this.add(node.name, 1)
    else if (node instanceof Gap) for (const [name, count] of node.counts) this.add(name, count)
    return this
  }

  private add(name: string, count: number): void {
    this.byName ??= new Map()
    this.byName.set(name, (this.byName.get(name) ?? 0) + count)
    this.size += count
  }
}

/** Thrown when an answer would depend on what was dropped. The page is then parsed again, whole. */
export class NeedsWholePage extends Error {}
