import { Comment } from 'domhandler'

/** Stands where nodes of a large page were dropped, and counts them so that positions stay true. */
export class Gap extends Comment {
  readonly counts = new Map<string, number>()

  constructor() {
    super('')
  }

  add(name: string, count = 1): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + count)
  }
}

/** Thrown when an answer would depend on what was dropped. The page is then parsed again, whole. */
export class NeedsWholePage extends Error {}
