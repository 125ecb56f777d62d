import { load } from 'cheerio/slim'
import { DomHandler, isTag, type Element } from 'domhandler'
import { LIMITS } from '../limits.js'
import { Problem } from '../problem.js'
import { tooDeep, type Tree } from './html.js'

const TAG = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)[^\s!?<>/](?:[^<>"']|"[^"<]*"|'[^'<]*')*>/g

/** The parser forgives a missing end tag, so the depth is counted here. */
function checkNesting(text: string): void {
  let depth = 0
  for (const [tag, slash] of text.matchAll(TAG)) {
    if (slash !== undefined && !tag.endsWith('/>')) depth += slash ? -1 : 1
    if (depth > LIMITS.nesting) throw tooDeep()
  }
}

function endsWithRoot(text: string, root: Element): boolean {
  const end = text.slice(-4096).replace(/(?:<!--[^]*?-->|[\s\0])+$/, '')
  return root.children.length === 0 && end.endsWith('/>')
    ? true
    : text.lastIndexOf(`</${root.name}`) > 0 &&
        end.endsWith('>') &&
        end.slice(end.lastIndexOf('<') + 2, -1).trim() === root.name
}

export function parseXml(text: string): Tree {
  checkNesting(text)
  const root = load(text, { xml: true }).root()[0] ?? new DomHandler().root
  const last = root.children.findLast(isTag)
  if (!last || !endsWithRoot(text, last)) {
    throw new Problem(
      'the XML ends before its root element does: it was cut off, or is still being written (see `wait`).'
    )
  }
  return { root, quirks: false, unclosed: false }
}
