import { load } from 'cheerio/slim'
import type { Document } from 'domhandler'
import { LIMITS, TOO_DEEP } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'
import type { Tree } from './html.js'
import { checkMemory } from './memory.js'

const TAG =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)[^\s!?<>/][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/g

const MANY_TAGS = 50_000
const BYTES_PER_TAG = 300

/** The parser forgives a missing end tag, so the tags are counted here. */
function checkTags(text: string): void {
  let [depth, tags] = [0, 0]
  for (const [tag, slash] of text.matchAll(TAG)) {
    if (slash === undefined) continue
    tags++
    if (!tag.endsWith('/>')) depth += slash ? -1 : 1
    if (depth > LIMITS.nesting) throw new Problem(TOO_DEEP)
  }
  if (tags > MANY_TAGS) checkMemory(tags * BYTES_PER_TAG + text.length)
  if (depth > 0 || tags === 0) {
    throw new Problem('the XML leaves an element open: it was cut off, or is still being written (see `wait`).')
  }
}

export function parseXml(text: string): Tree {
  checkTags(text)
  return { root: load(text, { xml: true }).root()[0] as Document }
}
