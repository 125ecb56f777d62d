/** The files of a history at one moment. Paths use forward slashes. */
export interface Snapshot {
  /** The names in a folder, sorted. A folder that does not exist has none. */
  list(folder: string): Promise<string[]>
  /** The text of those of these files that exist. One call for many files is much cheaper than many calls. */
  read(paths: readonly string[]): Promise<Map<string, string>>
}

/** New text by path. Null removes the file. */
export type Changes = Map<string, string | null>

export interface Store {
  readonly kind: 'folder' | 'branch'
  /** For messages: "the folder .sparkgate". */
  readonly name: string
  snapshot(): Promise<Snapshot>
  /** Applies all of the changes or none. `change` is called again on a newer snapshot if another writer came first. */
  update(message: string, change: (snapshot: Snapshot) => Promise<Changes>): Promise<void>
  close(): Promise<void>
}

/** A snapshot as it will be after `changes`, which may still grow. */
export function withChanges(snapshot: Snapshot, changes: Changes): Snapshot {
  return {
    async list(folder) {
      const prefix = folder ? `${folder}/` : ''
      const names = new Set(await snapshot.list(folder))
      for (const [path, text] of changes) {
        if (!path.startsWith(prefix)) continue
        const [name = '', deeper] = path.slice(prefix.length).split('/')
        if (text !== null) names.add(name)
        else if (deeper === undefined) names.delete(name)
      }
      return [...names].sort()
    },
    async read(paths) {
      const texts = await snapshot.read(paths.filter(path => !changes.has(path)))
      for (const path of paths) {
        const text = changes.get(path)
        if (typeof text === 'string') texts.set(path, text)
      }
      return texts
    }
  }
}
