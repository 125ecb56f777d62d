import { Problem, quote } from '../../core/problem.js'

export type NameTest = (name: string) => boolean

const WILDCARD = /[*?[{]|[@+!]\([^()]*\|/
const EXTENDED = /[@+!?*]\([^()]*\|/
const BRACES = /\{[^{},]*,[^{}]*\}/
const MOST_SPELLINGS = 1000

export function hasWildcard(pattern: string): boolean {
  return WILDCARD.test(pattern)
}

/** A name whichever way its accents or its extension are written. */
export function folded(name: string): string {
  return name.normalize().replace(/\.\w+$/, extension => extension.toLowerCase())
}

/** `{a,b/c}.html` as `a.html` and `b/c.html`. */
export function withoutBraces(pattern: string): string[] {
  const spellings = new Set([pattern])
  for (const spelling of spellings) {
    const group = BRACES.exec(spelling)
    if (!group) continue
    spellings.delete(spelling)
    const [before, after] = [spelling.slice(0, group.index), spelling.slice(group.index + group[0].length)]
    for (const choice of group[0].slice(1, -1).split(',')) spellings.add(before + choice + after)
    if (spellings.size > MOST_SPELLINGS) {
      throw new Problem(`The braces in ${quote(pattern)} stand for more than ${MOST_SPELLINGS} paths. Use * instead.`)
    }
  }
  return [...spellings]
}

/** Round brackets are common in report names and rare as glob syntax, so they are plain unless in `@(a|b)`. */
async function compileWildcard(part: string, plainBrackets: boolean): Promise<RegExp> {
  if (!plainBrackets && (EXTENDED.test(part) || /\[.+\]|\{.+\.\..+\}/.test(part))) {
    const { default: picomatch } = await import('picomatch')
    return picomatch.makeRe(EXTENDED.test(part) ? part : part.replace(/[()]/g, '\\$&'), { dot: true, posix: true })
  }
  const escaped = part.replace(/[\\^$.+()[\]{}|]/g, '\\$&')
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'su')
}

/** A test for one part of a path. Only a part that starts with a dot matches a hidden name. */
export async function nameTest(part: string, plainBrackets: boolean): Promise<NameTest> {
  const expression = await compileWildcard(folded(part), plainBrackets)
  const takesHidden = part.startsWith('.')
  return name => (takesHidden || !name.startsWith('.')) && (expression.test(name) || expression.test(folded(name)))
}
