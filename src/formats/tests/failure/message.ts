import { isFrame } from './frames.js'

const MOST_LINES = 10
const PYTEST_CAUSE = /^\s*E(?: |$)/
const TRACEBACK = /^\s*Traceback \(most recent call last\):/
const NODE_CAUSE = /^\s*cause: /
/** Go's progress, the headings of Playwright and PHPUnit, rules, and an object that a writer failed to print. */
const NOISE =
  /^\s*(?:=== (?:RUN|PAUSE|CONT|NAME) |--- FAIL: |FAIL(?:ED:)?$|.* › .*──$|[\w\\]+::\w+(?: with data set .*)?$|[-_=⎯─ ]{10,}$|\[object Object\]$)/
/** A quoted source line, as in `> 4 | expect(…)`, and pytest's captured output. */
const AFTER_MESSAGE = /^\s*(?:>? *\d+ \||-+ ?Captured )/
const ERROR_TYPE = /^\s*[\w.$]*(?:Error|Exception)(?: \[\w+\])?: /
const SAYS_NOTHING = /^(?:failed|failure|error|test failure)$/i

const indentOf = (line: string): number => line.length - line.trimStart().length
const squeezed = (lines: readonly string[]): string => lines.join('').replace(/\s+/g, '')

/** pytest prints the source of each call, and marks the exception with E. The last of a chain is what was raised. */
function pytestCause(lines: readonly string[]): string[] | undefined {
  const last = lines.findLastIndex(line => PYTEST_CAUSE.test(line))
  if (last < 0 || !lines.some(line => /\.py:\d+|^\s*> /.test(line))) return undefined
  const first = lines.findLastIndex((line, at) => at < last && !PYTEST_CAUSE.test(line)) + 1
  return lines.slice(first, last + 1).map(line => line.replace(PYTEST_CAUSE, ''))
}

/** Python's exception follows its last frame and that frame's indented source. */
function tracebackCause(lines: readonly string[]): string[] | undefined {
  if (!lines.some(line => TRACEBACK.test(line))) return undefined
  const frame = lines.findLastIndex(line => /^\s*File "/.test(line))
  const start = lines.findIndex((line, at) => at > frame && line && indentOf(line) <= indentOf(lines[frame] ?? ''))
  return frame < 0 || start < 0 ? undefined : lines.slice(start)
}

/** Node's runner wraps what the test threw. */
function nodeCause(lines: readonly string[]): string[] | undefined {
  const start = lines.some(line => line.includes('ERR_TEST_FAILURE'))
    ? lines.findIndex(line => NODE_CAUSE.test(line))
    : -1
  return start < 0 ? undefined : lines.slice(start).map(line => line.replace(NODE_CAUSE, '  '))
}

function beforeFrames(lines: readonly string[]): string[] {
  const kept: string[] = []
  for (const line of lines) {
    // Mocha prints the message, then the stack, which starts with the message again.
    const isRepeat = ERROR_TYPE.test(line) && line.replace(ERROR_TYPE, '') === kept[0]
    if (isFrame(line) || isRepeat || AFTER_MESSAGE.test(line)) {
      if (kept.length > 0) break
    } else if (line.trim() && !NOISE.test(line) && kept.push(line) > MOST_LINES) break
  }
  return kept
}

function tellingLines(lines: readonly string[]): string[] {
  const kept = beforeFrames(pytestCause(lines) ?? tracebackCause(lines) ?? nodeCause(lines) ?? lines)
  const indent = Math.min(...kept.map(indentOf))
  return kept.map(line => line.slice(indent))
}

/** What went wrong, without the stack. Writers put it in the message, in the trace, or half in each. */
export function messageIn(message: readonly string[], trace: readonly string[]): string | undefined {
  const [stated, traced] = [tellingLines(message), tellingLines(trace)]
  const isRepeated =
    squeezed(traced).includes(squeezed([stated[0]?.replace(ERROR_TYPE, '') ?? ''])) || SAYS_NOTHING.test(stated.join())
  const lines =
    traced.length > 0 && isRepeated
      ? traced
      : [...stated, ...(squeezed(stated).includes(squeezed(traced)) ? [] : traced)]
  return [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n').trim() || undefined
}
