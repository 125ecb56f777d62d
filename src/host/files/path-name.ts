import { createHash } from 'node:crypto'

const PLAIN = /^[a-z\d](?:[a-z\d._-]{0,58}[a-z\d])?$/
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|\.\.|--[\da-f]{10}$/

/** One part of a path for any name: safe on every file system, and distinct even where letter case is ignored. */
export function pathName(name: string): string {
  if (PLAIN.test(name) && !RESERVED.test(name)) return name
  const slug = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '')
  return `${slug || 'x'}--${createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 10)}`
}
