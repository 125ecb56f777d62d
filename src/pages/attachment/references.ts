import path from 'node:path'
import { Parser } from 'htmlparser2'
import { unescapeUrl } from '../../core/link.js'
import { readInside } from '../../host/files/inside.js'

/** A report's own folder. Nothing outside it, and no hidden file, is ever read on a page's say-so. */
export class ReportFolder {
  constructor(readonly root: string) {}

  /** The file that an address in `from` means, from the folder. Undefined for another host, an anchor or the like. */
  resolve(address: string, from: string): string | undefined {
    const [bare = ''] = address.trim().replaceAll('\\', '/').split(/[?#]/)
    if (!bare || /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(bare)) return undefined
    const name = path.posix.join(path.posix.dirname(from), unescapeUrl(bare))
    return name.split(/[\\/]/).some(part => part.startsWith('.')) ? undefined : name
  }

  read(name: string | undefined): Buffer | undefined {
    return name === undefined ? undefined : readInside(this.root, path.join(this.root, name))
  }
}

export interface Reference {
  readonly tag: string
  readonly attributes: Readonly<Record<string, string>>
  readonly address: string
  /** Where its start tag stands in the page. */
  readonly start: number
  readonly end: number
}

export const CSS_ADDRESS = /(@import\s+)?(?:url\(\s*(["']?)([^"')]+)\2\s*\)|(?<=@import\s+)(["'])([^"']+)\4)/g

/** The elements of a page that name another file, in order. */
export function referencesIn(html: string): Reference[] {
  const found: Reference[] = []
  const parser: Parser = new Parser({
    onopentag(tag, attributes) {
      const address = attributes.src ?? attributes.href
      if (address) found.push({ tag, attributes, address, start: parser.startIndex, end: parser.endIndex + 1 })
    }
  })
  parser.end(html)
  return found
}

export const leadsToPage = ({ tag }: Reference): boolean => ['a', 'area', 'frame', 'iframe'].includes(tag)
