import { isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, parseDocument, type Node, type YAMLError } from 'yaml'
import { describeSize } from '../host/files/read.js'
import { LIMITS } from '../core/limits.js'
import { Problem } from '../core/problem.js'
import { itemsOf, mappingOf, type YamlNode } from './yaml-node.js'

const DEEPEST = 50
const MAY_HOLD_A_HASH = new Set(['select', 'row', 'column', 'label', 'match', 'each', 'files'])
const QUOTE_IT = "Put the value in single quotes: YAML gives a meaning to characters such as * % @ [ { , and ': '."
const FIXES: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Check the indentation, and that each bracket is closed.',
  BAD_DQ_ESCAPE: 'Use single quotes round a value that holds backslashes.',
  MULTIPLE_DOCS: 'Remove the `---` line.',
  MISSING_CHAR: 'Check that each quote and bracket is closed, and that a space follows each colon.'
}

const tooDeep = (place: string): Problem => new Problem(`${place}: the config is nested deeper than ${DEEPEST} levels.`)

class Walker {
  private readonly anchors = new Map<string, { entry: YamlNode; size: number }>()
  private size = 0

  constructor(
    private readonly text: string,
    private readonly placeOf: (offset: number) => string
  ) {}

  entryOf(node: Node | null, place: string, depth = 0): YamlNode {
    if (depth > DEEPEST) throw tooDeep(place)
    if (isAlias(node)) {
      const anchor = this.anchors.get(node.source)
      if (!anchor) throw new Problem(`${place}: "*${node.source}" is taken for a YAML alias. ${QUOTE_IT}`)
      this.grow(anchor.size, place)
      return { value: anchor.entry.value, place }
    }
    const before = this.size
    const entry = { value: this.valueOf(node, place, depth), place }
    this.grow(typeof entry.value === 'string' ? entry.value.length + 1 : 1, place)
    if (node?.anchor) this.anchors.set(node.anchor, { entry, size: this.size - before })
    return entry
  }

  private grow(size: number, place: string): void {
    this.size += size
    if (this.size <= LIMITS.configBytes) return
    throw new Problem(
      `${place}: its aliases make the config larger than the limit of ${describeSize(LIMITS.configBytes)}.`
    )
  }

  private valueOf(node: Node | null, place: string, depth: number): YamlNode['value'] {
    const placed = (inner: Node | null): string => (inner?.range ? this.placeOf(inner.range[0]) : place)
    if (node?.tag?.startsWith('!')) throw new Problem(`${place}: "${node.tag}" is taken for a YAML tag. ${QUOTE_IT}`)
    if (isSeq<Node | null>(node)) return node.items.map(item => this.entryOf(item, placed(item), depth + 1))
    if (!isMap<Node | null, Node | null>(node)) return isScalar(node) ? (node.source ?? '') : ''
    const [own, merged] = [new Map<string, YamlNode>(), new Map<string, YamlNode>()]
    for (const pair of node.items) {
      const { value: key, place: here } = this.entryOf(pair.key, placed(pair.key), depth + 1)
      if (typeof key !== 'string') throw new Problem(`${here}: a key must be plain text. ${QUOTE_IT}`)
      const first = own.get(key)
      if (first) throw new Problem(`${here}: the key "${key}" is given twice, first at ${first.place}. Keep one.`)
      this.refuseLostHash(key, pair.key, pair.value, here)
      const entry = this.entryOf(pair.value, here, depth + 1)
      if (key !== '<<') own.set(key, entry)
      else
        for (const base of itemsOf(entry).toReversed())
          mappingOf(base, '"<<"').forEach((inner, name) => merged.set(name, inner))
    }
    return new Map([...merged, ...own])
  }

  /** `select: table #total` would quietly select every table. */
  private refuseLostHash(key: string, keyNode: Node | null, node: Node | null, place: string): void {
    if (!MAY_HOLD_A_HASH.has(key) || !isScalar(node) || node.type !== 'PLAIN') return
    const end = node.source ? node.range?.[1] : keyNode?.range?.[1]
    const [, lost] = /^:?[ \t]+(#\S.*|#$)/m.exec(this.text.slice(end, (end ?? 0) + 300).split(/\r?\n/)[0] ?? '') ?? []
    if (!lost) return
    const whole = `${node.source ?? ''} ${lost.replace(/\s+# .*/, '')}`.trim()
    throw new Problem(
      `${place}: ${key}: YAML takes "${lost}" for a comment. Write ${key}: '${whole}' in quotes, or put a space after a # that does start a comment.`
    )
  }
}

function syntaxProblem(error: YAMLError, line: string, place: string): Problem {
  const fix = /^ *\t/.test(line)
    ? 'The line is indented with a tab. Indent with spaces.'
    : /:\s+#[^\s#]/.test(line)
      ? 'A # after a space starts a comment: put a selector such as #id in quotes.'
      : (FIXES[error.code] ?? QUOTE_IT)
  const key = /^[\s-]*([\w./*-]+):/.exec(line)?.[1]
  return new Problem(
    `${place}: ${key ? `${key}: ` : ''}this is not valid YAML (${error.message.split('\n')[0]}). ${fix}`
  )
}

/** Before the parser recurses into it. The lexer knows which brackets are text. */
function refuseDeepNesting(text: string, name: string): void {
  if (text.length < 2000) return
  let [brackets, onLine] = [0, 0]
  for (const token of new Lexer().lex(text)) {
    brackets += token === '[' || token === '{' ? 1 : token === ']' || token === '}' ? -1 : 0
    if (token === '\n') onLine = 0
    else if (token === '-' || token === '?' || (token === ':' && brackets === 0)) onLine++
    const isIndentedFar = token.length > 10 * DEEPEST && token.trim() === ''
    if (brackets + onLine > DEEPEST || isIndentedFar) throw tooDeep(name)
  }
}

export function parseYaml(source: string, name: string): YamlNode {
  // Text pasted from a web page has no-break spaces where YAML wants plain ones.
  const text = source
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0-]*(?:[^\s:#'"]+:[ \u00a0]+)?/gm, start => start.replaceAll('\u00a0', ' '))
  const lineCounter = new LineCounter()
  const placeOf = (offset: number): string => `${name}:${lineCounter.linePos(offset).line}`
  refuseDeepNesting(text, name)
  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter })
  const [error] = document.errors
  if (!error) return new Walker(text, placeOf).entryOf(document.contents, `${name}:1`)
  const lines = text.split('\n')
  const at = lineCounter.linePos(error.pos[0]).line
  // A comment that swallows a closing bracket is noticed only on a later line.
  const swallowed = lines.slice(0, at).findLastIndex(line => /[{[].*:\s+#[^\s#].*[}\]]/.test(line))
  const index = swallowed >= 0 ? swallowed : at - 1
  throw syntaxProblem(error, lines[index] ?? '', `${name}:${index + 1}`)
}
