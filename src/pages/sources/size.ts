import { stat } from 'node:fs/promises'
import path from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import { LIMITS } from '../../core/limits.js'
import { readBytes } from '../../host/files/read.js'
import { inUnit } from '../keys/quantities.js'
import type { Quantities } from '../keys/reading.js'
import type { Source } from '../types.js'

async function countBytes(file: string, size: Source['size']): Promise<number> {
  // A raw size needs no reading, and so has no limit. Whatever is wrong with the file, `readBytes` says it.
  const stats = size === 'raw' ? await stat(file).catch(() => undefined) : undefined
  if (stats?.isFile()) return stats.size
  const bytes = await readBytes(file, LIMITS.pageBytes)
  if (size === 'gzip') return (await promisify(gzip)(bytes, { level: 9 })).length
  return (size === 'brotli' ? await promisify(brotliCompress)(bytes) : bytes).length
}

/** One file's size, as a server would send it with the best compression. The file is also the figure's only row. */
export async function readSize(name: string, directory: string, { size, unit }: Source): Promise<Quantities> {
  const quantity = inUnit({ value: await countBytes(path.resolve(directory, name), size), unit: 'B' }, unit)
  return new Map([['', { ...quantity, rows: [{ name, ...quantity }] }]])
}
