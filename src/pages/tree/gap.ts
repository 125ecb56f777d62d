import { Comment, isTag, type AnyNode } from 'domhandler'

/** Stands where nodes of a large page were dropped, and counts the elements so that positions stay true. */
export class Gap extends Comment {
  size = 0
  // Most gaps hold elements of one name, and a map for each would outweigh what was dropped.
  private firstName?: string
  private firstCount = 0
  private others?: Map<string, number>

  constructor() {
    super('')
  }

  get counts(): ReadonlyMap<string, number> {
    const counts = new Map(this.others)
    return this.firstName === undefined ? counts : counts.set(this.firstName, this.firstCount)
  }

  count(name: string): number {
    return name === this.firstName ? this.firstCount : (this.others?.get(name) ?? 0)
  }

  absorb(node: AnyNode): this {
    if (isTag(node)) this.add(node.name, 1)
    else if (node instanceof Gap) for (const [name, count] of node.counts) this.add(name, count)
    // Unlinked, so that a dropped node that is collected late does not keep all its siblings in memory.
    node.prev = node.next = null
    return this
  }

  private add(name: string, count: number): void {
    this.size += count
    if (name === (this.firstName ??= name)) this.firstCount += count
    else (this.others ??= new Map()).set(name, this.count(name) + count)
  }
}

/** Thrown when an answer would depend on what was dropped. The page is then parsed again, whole. */
export class NeedsWholePage extends Error {}
