import { withChanges, type Changes, type Snapshot, type Store } from './store.js'

const NOTHING: Snapshot = { list: () => Promise.resolve([]), read: () => Promise.resolve(new Map<string, string>()) }

/** A history that starts empty and is kept nowhere. */
export class MemoryStore implements Store {
  readonly kind = 'folder'
  readonly name = 'memory'
  private readonly files: Changes = new Map()

  snapshot(): Promise<Snapshot> {
    return Promise.resolve(withChanges(NOTHING, this.files))
  }

  async update(_message: string, change: (snapshot: Snapshot) => Promise<Changes>): Promise<void> {
    for (const [path, text] of await change(await this.snapshot())) this.files.set(path, text)
  }

  close(): Promise<void> {
    return Promise.resolve()
  }
}
