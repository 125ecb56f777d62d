import { readFileSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { LIMITS } from '../../core/limits.js'
import { codeOf, messageOf, Problem } from '../../core/problem.js'
import { describeSize } from './read.js'

const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']

/** The bytes of a regular file, or undefined if there is none or it lies outside `folder`, links followed. */
export function readInside(folder: string, file: string): Buffer | undefined {
  try {
    const real = realpathSync.native(file)
    const way = path.relative(realpathSync.native(folder), real)
    const stats = way.split(path.sep)[0] === '..' || path.isAbsolute(way) ? undefined : statSync(real)
    if (!stats?.isFile()) return undefined
    if (stats.size <= LIMITS.pageBytes) return readFileSync(real)
  } catch (error) {
    if (ABSENT.includes(codeOf(error) ?? '')) return undefined
    throw new Problem(`a file beside it cannot be read (${codeOf(error) ?? 'error'}).`, messageOf(error))
  }
  throw new Problem(`a file beside it is larger than the limit of ${describeSize(LIMITS.pageBytes)}.`)
}
