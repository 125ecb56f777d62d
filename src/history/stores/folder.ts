import { readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'
import { codeOf, messageOf, Problem } from '../../core/problem.js'
import { damaged, parsedFile } from '../format/lines.js'
import type { FolderWriter } from './folder-writer.js'
import { withChanges, type Changes, type Snapshot, type Store } from './store.js'

const JOURNAL = 'unfinished-write.json'
const PATH_INSIDE = v.pipe(v.string(), v.regex(/^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/))
const JOURNAL_FILE = v.array(v.tuple([PATH_INSIDE, v.nullable(v.string())]))

function folderProblem(doing: string, error: unknown): Problem {
  if (error instanceof Problem) return error
  return new Problem(
    `it cannot be ${doing} (${codeOf(error) ?? 'error'}). Check the folder and its permissions.`,
    messageOf(error)
  )
}

function apply(writer: FolderWriter, changes: Changes): void {
  for (const [name, text] of changes) {
    if (text === null) writer.remove(name)
    else writer.replace(name, text)
  }
  writer.remove(JOURNAL)
}

/** History in a plain folder. Each file is replaced atomically, and a write of several goes through a journal. */
export class FolderStore implements Store {
  readonly kind = 'folder'
  readonly name: string
  private readonly root: string

  constructor(folder: string, directory: string) {
    this.name = `the folder ${folder}`
    this.root = path.resolve(directory, folder)
  }

  private readFile(name: string): string | undefined {
    const file = path.join(this.root, name)
    try {
      const stats = statSync(file, { throwIfNoEntry: false })
      if (stats && !stats.isFile()) throw damaged(name, 'it is not a file')
      return stats && readFileSync(file).toString()
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || (codeOf(error) === 'ENOTDIR' && name.includes('/'))) return undefined
      throw folderProblem('read', error)
    }
  }

  private list(folder: string): string[] {
    try {
      return readdirSync(path.join(this.root, folder))
        .filter(name => !name.startsWith('.'))
        .sort()
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || (codeOf(error) === 'ENOTDIR' && folder.includes('/'))) return []
      throw folderProblem('read', error)
    }
  }

  private readJournal(): Changes {
    const journal = this.readFile(JOURNAL)
    return new Map(journal === undefined ? [] : parsedFile(JOURNAL_FILE, journal, JOURNAL))
  }

  async snapshot(): Promise<Snapshot> {
    const files: Snapshot = {
      list: folder => Promise.resolve(this.list(folder)),
      read: names => {
        const texts = names.map(name => [name, this.readFile(name)] as const)
        return Promise.resolve(new Map(texts.filter((entry): entry is [string, string] => entry[1] !== undefined)))
      }
    }
    return Promise.resolve(withChanges(files, this.readJournal()))
  }

  async update(_message: string, change: (snapshot: Snapshot) => Promise<Changes>): Promise<void> {
    const { writeInTurn } = await import('./folder-writer.js')
    try {
      await writeInTurn(this.root, async writer => {
        apply(writer, this.readJournal())
        const changes = await change(await this.snapshot())
        if (changes.size > 1) writer.replace(JOURNAL, JSON.stringify([...changes]))
        apply(writer, changes)
      })
    } catch (error) {
      throw folderProblem('written', error)
    }
  }

  close(): Promise<void> {
    return Promise.resolve()
  }
}
