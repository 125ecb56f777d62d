import { constants } from 'node:fs'
import { open } from 'node:fs/promises'
import { resolve } from 'node:path'
import { LIMITS, MIB } from '../../core/limits.js'
import { codeOf, messageOf, Problem } from '../../core/problem.js'

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'the file does not exist.',
  ENOTDIR: 'the file does not exist.',
  EACCES: 'the file may not be read. Check its permissions.',
  EISDIR: 'this is a folder. Name a file in it.',
  ELOOP: 'the path is a loop of symbolic links.',
  ENXIO: 'this is a socket, not a file.'
}

export function describeSize(bytes: number): string {
  return bytes % MIB === 0 ? `${bytes / MIB} MiB` : `${bytes / 1e6} MB`
}

/** The bytes of a regular file of at most `limit` bytes. */
export async function readBytes(path: string, limit: number): Promise<Buffer> {
  try {
    // Opening a pipe would otherwise wait for a writer.
    const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      const stats = await file.stat()
      if (stats.isDirectory()) throw new Problem(CAUSES.EISDIR ?? '')
      if (!stats.isFile()) throw new Problem('this is a device or a pipe, not a file. Save the report to a file first.')
      if (stats.size > limit) throw new Problem(`the file is larger than the limit of ${describeSize(limit)}.`)
      const bytes = Buffer.allocUnsafe(stats.size)
      let filled = 0
      for (let last = 1; last > 0 && filled < bytes.length; filled += last) {
        last = (await file.read(bytes, filled, bytes.length - filled, filled)).bytesRead
      }
      return bytes.subarray(0, filled)
    } finally {
      await file.close()
    }
  } catch (error) {
    if (error instanceof Problem) throw error
    throw new Problem(CAUSES[codeOf(error) ?? ''] ?? `the file cannot be read (${codeOf(error) ?? messageOf(error)}).`)
  }
}

/** The bytes of a page or a report, which may not be empty. */
export async function readPageBytes(name: string, directory: string): Promise<Buffer> {
  const bytes = await readBytes(resolve(directory, name), LIMITS.pageBytes)
  if (bytes.length === 0) throw new Problem('the file is empty. Check the step that writes it.')
  return bytes
}
