import { existsSync } from 'node:fs'
import path from 'node:path'
import { load } from 'cheerio/slim'
import { LIMITS, MIB } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import { decode } from '../../host/files/decode.js'
import { findFiles } from '../../host/files/glob.js'
import { readPageBytes } from '../../host/files/read.js'
import { inlinePage } from './inline.js'
import { CSS_ADDRESS, leadsToPage, referencesIn, ReportFolder } from './references.js'

/** By path from the page's folder. One file opens in the browser; several go as an archive. */
export type Attachment = Map<string, Buffer>

const isPage = (name: string): boolean => /\.html?$/i.test(name)
/** A page with fewer characters of its own is drawn by scripts, from files that no markup names. */
const SHELL_TEXT = 100

function addressesIn(name: string, bytes: Buffer): string[] {
  if (isPage(name)) return referencesIn(decode(bytes)).map(({ address }) => address)
  return /\.css$/i.test(name) ? [...decode(bytes).matchAll(CSS_ADDRESS)].map(match => match[3] ?? match[5] ?? '') : []
}

/** These files, and all that they lead to within the folder. */
function follow(first: readonly string[], folder: ReportFolder): Attachment {
  const [files, names]: [Attachment, Set<string>] = [new Map<string, Buffer>(), new Set(first)]
  let size = 0
  for (const name of names) {
    const bytes = folder.read(name)
    if (!bytes) continue
    files.set(name, bytes)
    size += bytes.length
    if (size > LIMITS.attachmentBytes)
      throw new Problem(`it is larger than the limit of ${LIMITS.attachmentBytes / MIB} MiB.`)
    for (const address of addressesIn(name, bytes)) names.add(folder.resolve(address, name) ?? name)
  }
  return files
}

function isShell(html: string): boolean {
  const $ = load(html)
  return (
    $('script[src]').length > 0 && $('script, style, head, noscript').remove().end().text().trim().length < SHELL_TEXT
  )
}

/** What a reader needs of the report that `name` is a page of. */
export async function collectAttachment(name: string, directory: string): Promise<Attachment> {
  const [page, bytes] = [path.basename(name), await readPageBytes(name, directory)]
  if (!isPage(page)) return new Map([[page, bytes]])
  const folder = new ReportFolder(path.resolve(directory, path.dirname(name)))
  const html = decode(bytes)
  // Only a folder that is the report's alone may go as a whole.
  const isOwnFolder = /^index\./.test(page) && path.dirname(name) !== '.' && !existsSync(path.join(folder.root, '.git'))
  if (isOwnFolder && isShell(html)) {
    const { names } = await findFiles(['**'], folder.root)
    const [all, named] = [
      follow([page, ...names.filter(one => folder.resolve(encodeURI(one), page))], folder),
      follow([page], folder)
    ]
    if (all.size > named.size) return all
  }
  const others = referencesIn(html)
    .filter(leadsToPage)
    .map(({ address }) => folder.resolve(address, page))
  if (others.some(other => other !== page && folder.read(other))) return follow([page], folder)
  // The mark outranks whatever encoding the page declares.
  return new Map([[page, Buffer.from(`\ufeff${inlinePage(html, page, folder)}`)]])
}
