import { closeSync, constants, openSync, readSync } from 'node:fs'
import path from 'node:path'
import type { Format } from '../format.js'
import { FORMATS } from '../list.js'

const START_BYTES = 4096
const WITH_PARTS = FORMATS.filter(format => 'isPart' in format)
const buffer = Buffer.alloc(START_BYTES)

/** The format whose sub-page this is, where its first bytes show that. A report can have thousands. */
export function sniffSubPage(name: string, directory: string): Format | undefined {
  if (!/\.html?$/i.test(name)) return undefined
  try {
    const file = openSync(path.resolve(directory, name), constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      const start = buffer.toString('latin1', 0, readSync(file, buffer, 0, START_BYTES, 0))
      return WITH_PARTS.find(format => format.isPart?.(start, name))
    } finally {
      closeSync(file)
    }
  } catch {
    // Reading it in full says what is wrong.
    return undefined
  }
}
