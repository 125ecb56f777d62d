// jsonpath-rfc9535 1.3 misreads some filters without a word. Each can be written in another way that it reads.
import { Problem } from '../../core/problem.js'

const FUNCTIONS = ['length', 'count', 'match', 'search', 'value']
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`
const SINGULAR_QUERY = String.raw`[@$](?:\s*\.[\w\u0080-\uffff]+|\s*\[\s*(?:-?\d+|${STRING})\s*\])*`

/** It finds nothing at an index in a comparison, so `@[0] == 1` becomes `value(@[0]) == 1`. */
function withIndexesAsValues(path: string): string {
  return path.replace(new RegExp(`${STRING}|${SINGULAR_QUERY}`, 'g'), (found, start: number) => {
    const isCompared = /[=<>]\s*$/.test(path.slice(0, start)) || /^\s*[=!<>]/.test(path.slice(start + found.length))
    return isCompared && /^[@$].*\[\s*-?\d/s.test(found) ? `value(${found})` : found
  })
}

/** It takes `a && b && c` for `a && (b || c)`, so that becomes `a && (b && (c))`. */
function withPairedAnds(path: string): string {
  const outer: number[] = []
  let opened = 0
  return path.replace(new RegExp(String.raw`${STRING}|&&|\|\||[,()[\]]`, 'g'), token => {
    if (token === '&&') {
      opened++
      return '&& ('
    }
    if (/^["']/.test(token)) return token
    const opens = token === '(' || token === '['
    const closing = opens ? '' : ')'.repeat(opened)
    if (opens) outer.push(opened)
    opened = token === ')' || token === ']' ? (outer.pop() ?? 0) : 0
    return closing + token
  })
}

/** It anchors only the ends of `match(@, "a|b")`, so that becomes `match(@, "(a|b)")`. */
function withGroupedPatterns(path: string): string {
  const call = new RegExp(String.raw`${STRING}|(\bmatch\(\s*${SINGULAR_QUERY}\s*,\s*)(${STRING})`, 'g')
  return path.replace(call, (found, opening?: string, pattern?: string) =>
    pattern?.includes('|') ? `${opening}${pattern[0]}(${pattern.slice(1, -1)})${pattern[0]}` : found
  )
}

export function mendedPath(path: string): string {
  for (const [, name] of path.matchAll(new RegExp(String.raw`${STRING}|(\w+)\(`, 'g'))) {
    if (name === undefined || FUNCTIONS.includes(name)) continue
    throw new Problem(`JSONPath has no function "${name}". It has ${FUNCTIONS.join(', ')}.`)
  }
  return withPairedAnds(withIndexesAsValues(withGroupedPatterns(path)))
}
