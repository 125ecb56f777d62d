import type { Document, Element } from 'domhandler'
import { mayMatchAny, type ElementTest } from './selector.js'
import { elementsIn } from './text.js'

/** Selectors of which only the first few matches are read. Once a page has had those, it need keep no more. */
export class LeadingMatches {
  private readonly awaited: Map<string, number>
  private readonly found = new Set<Element>()
  private keptAtLastLook = 0

  constructor(
    counts: ReadonlyMap<string, number>,
    private readonly others: readonly string[]
  ) {
    this.awaited = new Map(counts)
  }

  /** Later matches have been dropped, so the kept ones are wrong if the parser still moves nodes. */
  get hasStopped(): boolean {
    return this.found.size > 0
  }

  /** Passes the first matches, those of the selectors that still await theirs, and all of the other selectors'. */
  test(quirks: boolean): ElementTest {
    const matches = mayMatchAny([...this.others, ...this.awaited.keys()], quirks)
    return this.hasStopped ? element => this.found.has(element) || matches(element) : matches
  }

  /** Says whether the test has changed. It looks only when the page keeps twice as much, so that the time is linear. */
  update(root: Document, kept: number, quirks: boolean): boolean {
    const before = this.awaited.size
    if (before === 0 || kept < 2 * this.keptAtLastLook) return false
    this.keptAtLastLook = kept
    const elements = [...elementsIn(root)]
    for (const [selector, count] of this.awaited) {
      const matches = elements.filter(mayMatchAny([selector], quirks))
      if (matches.length <= count) continue
      for (const element of matches.slice(0, count)) this.found.add(element)
      this.awaited.delete(selector)
    }
    return this.awaited.size < before
  }
}
