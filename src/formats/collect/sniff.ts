import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs'
import path from 'node:path'
import type { Format } from '../format.js'
import { Report } from '../kit/report.js'
import { FORMATS } from '../list.js'

// Discovery meets thousands of files that are no reports. A few of their bytes tell that.

const SUB_PAGE_BYTES = 4096
const [START_BYTES, END_BYTES] = [64 * 1024, 8 * 1024]
const WITH_PARTS = FORMATS.filter(format => 'isPart' in format)
const OF_DATA = FORMATS.filter(format => format.isData)
const buffer = Buffer.alloc(START_BYTES + END_BYTES)

export const isPage = (name: string): boolean => /\.html?$/i.test(name)

/** A file that cannot be opened gives undefined. Reading it in full says what is wrong. */
function peek<Answer>(name: string, directory: string, look: (file: number) => Answer): Answer | undefined {
  try {
    const file = openSync(path.resolve(directory, name), constants.O_RDONLY | constants.O_NONBLOCK)
    try {
      return look(file)
    } finally {
      closeSync(file)
    }
  } catch {
    return undefined
  }
}

/** The format whose sub-page this is, where its first bytes show that. */
export function sniffSubPage(name: string, directory: string): Format | undefined {
  if (!isPage(name)) return undefined
  return peek(name, directory, file => {
    const start = buffer.toString('latin1', 0, readSync(file, buffer, 0, SUB_PAGE_BYTES, 0))
    return WITH_PARTS.find(format => format.isPart?.(start, name))
  })
}

/** Whether a data format knows a file by its start and its end. */
export function sniffData(name: string, directory: string): boolean {
  return !!peek(name, directory, file => {
    let length = readSync(file, buffer, 0, buffer.length, 0)
    if (length === buffer.length) {
      length = START_BYTES + readSync(file, buffer, START_BYTES, END_BYTES, fstatSync(file).size - END_BYTES)
    }
    const report = new Report(name, buffer.subarray(0, length), directory)
    return OF_DATA.some(format => format.recognises(report))
  })
}
