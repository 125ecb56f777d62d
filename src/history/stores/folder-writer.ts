import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../../core/problem.js'
import { removeEmptyFolders } from '../../host/files/empty-folders.js'

const SCRATCH = '.writing-'
const STALE_MS = 10_000
const LONGEST_WAIT_MS = 120_000
const MOST_TURNS = 5

/**
 * Changes a folder's files, each by a rename through a scratch folder of this writer's own. A writer that stalls loses
 * its lock without noticing. The next one removes its scratch folder, so that it can no longer change anything.
 */
export class FolderWriter {
  private readonly scratch: string

  constructor(private readonly root: string) {
    this.scratch = mkdtempSync(path.join(root, SCRATCH))
  }

  get isShutOut(): boolean {
    return !existsSync(this.scratch)
  }

  shutOutOthers(): void {
    const all = readdirSync(this.root).filter(name => name.startsWith(SCRATCH))
    for (const name of all.filter(name => name !== path.basename(this.scratch)))
      rmSync(path.join(this.root, name), { recursive: true, force: true, maxRetries: 3 })
  }

  replace(name: string, text: string): void {
    const [file, draft] = [path.join(this.root, name), path.join(this.scratch, 'new')]
    writeFileSync(draft, text, { flush: true })
    mkdirSync(path.dirname(file), { recursive: true })
    renameSync(draft, file)
  }

  remove(name: string): void {
    const file = path.join(this.root, name)
    if (existsSync(file)) renameSync(file, path.join(this.scratch, 'old'))
    removeEmptyFolders(this.root, name)
  }

  close(): void {
    try {
      rmSync(this.scratch, { recursive: true, force: true })
    } catch {
      // The next writer removes it.
    }
  }
}

/** Waits only for another writer. Any other failure, such as a read-only folder, is thrown at once. */
async function takeLock(root: string): Promise<() => Promise<void>> {
  const { default: lockfile } = await import('proper-lockfile')
  const options = { stale: STALE_MS, lockfilePath: path.join(root, '.lock'), onCompromised: () => undefined }
  for (const end = Date.now() + LONGEST_WAIT_MS; ; await sleep(15 + Math.random() * 100)) {
    try {
      return await lockfile.lock(root, options)
    } catch (error) {
      if (codeOf(error) !== 'ELOCKED' || Date.now() > end) throw error
    }
  }
}

/** Runs `work` as the folder's only writer, and again if another writer took over meanwhile. */
export async function writeInTurn(root: string, work: (writer: FolderWriter) => Promise<void>): Promise<void> {
  mkdirSync(root, { recursive: true })
  for (let turn = 1; ; turn++) {
    const release = await takeLock(root)
    let writer: FolderWriter | undefined
    try {
      writer = new FolderWriter(root)
      writer.shutOutOthers()
      return await work(writer)
    } catch (error) {
      if (!writer?.isShutOut || turn === MOST_TURNS) throw error
    } finally {
      writer?.close()
      // A lock that stays behind goes stale.
      await release().catch(() => undefined)
    }
  }
}
