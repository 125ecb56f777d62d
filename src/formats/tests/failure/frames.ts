import { cached } from '../../../core/collections.js'

export interface Frame {
  readonly file: string
  readonly line: number
  /** The method with its class, on the JVM and in .NET. */
  readonly method?: string
  /** Python and Go's log print the latest call last; stack traces elsewhere print it first. */
  readonly isLatestLast: boolean
}

interface Syntax {
  readonly pattern: RegExp
  readonly isLatestLast?: true
  /** The line also says what went wrong, so it stays in the message. */
  readonly hasMessage?: true
}

const PATH = String.raw`(?<file>(?:[A-Za-z]:)?[^\s:()'"<>]+\.[A-Za-z]\w{0,9})`
const syntax = (source: string, more: Omit<Syntax, 'pattern'> = {}): Syntax => ({
  pattern: new RegExp(source),
  ...more
})

/** Each is tried on a trimmed line. */
const SYNTAXES: readonly Syntax[] = [
  // at shop.TaxTest.vat(TaxTest.java:4)
  { pattern: /^(?:at )?(?:[^\s/(]*\/){0,2}(?<method>[\w$]+\.[^(]*[^\s(])\((?<file>[\w$ -]+\.\w+):(?<line>\d+)\)/ },
  // at Shop.TaxTests.Vat() in C:\shop\TaxTests.cs:line 4
  {
    pattern: /^\S+ (?<method>[^\s(]+) ?\(.*\)(?: \[0x\w+\])? \S+ (?<file>(?:[A-Za-z]:)?[^:]+):(?:\S+ )?(?<line>\d+)\.?$/
  },
  // at check (/shop/tax.test.js:3:42)
  {
    pattern:
      /^at (?:.*? \(|async )?(?:\w+:\/\/[^/]*)?(?<file>(?:\/?[A-Za-z]:)?[^:]+?)(?:\?[^:]*)?:(?<line>\d+)(?::\d+)?\)?(?: \{)?$/
  },
  // ❯ check test/tax.test.js:3:42
  { pattern: /^❯ (?:\S+ )?(?<file>.+):(?<line>\d+):\d+$/ },
  { pattern: /^File "(?<file>[^"]+)", line (?<line>\d+)/, isLatestLast: true },
  // tests/test_tax.py:3: in check
  { pattern: /^(?<file>(?:[A-Za-z]:)?[^:]+\.py):(?<line>\d+):(?: in \S+| \w+)?$/, isLatestLast: true },
  // tax_test.go:6: got 1, want 2
  { pattern: /^(?<file>[^\s:]+\.go):(?<line>\d+):/, isLatestLast: true, hasMessage: true },
  // Ruby, PHP, a Go panic, GoogleTest: the place, then perhaps the function or an address.
  syntax(String.raw`^(?:# )?${PATH}:(?<line>\d+)(?::\d+)?(?::in .*| \+0x\w+|: Failure)?$`),
  // test/tax_test.dart 4:5  main.<fn>
  syntax(String.raw`^${PATH} (?<line>\d+):\d+\s`),
  // Rust's "panicked at src/tax.rs:4:9", Minitest's "[test/tax_test.rb:4]", XCTest's and a compiler's "tax.c:4: error".
  syntax(String.raw`(?:^|panicked at (?:'.*', )?|\[|\()${PATH}[:(](?<line>\d+)[\]:)]`, { hasMessage: true })
]

const HAS_LINE_NUMBER = /[: (]\d/
/** Frames with no place, as of native code, and what stands for frames left out. */
const PLACELESS =
  /^(?:at \S.*[)\]>](?: \{)?$|at \S+$|\.\.\. (?:\d+ more|Removed \d+)|goroutine \d+ \[|stack backtrace:)/

function parse(text: string): { groups: Record<string, string | undefined>; syntax: Syntax } | undefined {
  if (!HAS_LINE_NUMBER.test(text)) return undefined
  for (const syntax of SYNTAXES) {
    const groups = syntax.pattern.exec(text)?.groups
    if (groups) return { groups, syntax }
  }
  return undefined
}

/** The JVM names only the file. Its package tells the folder. */
function withPackage(file: string, method: string | undefined): string {
  if (!method || /[\\/]/.test(file)) return file
  return [...method.split('.').slice(0, -2), file].join('/')
}

function frameOf(line: string): Frame | undefined {
  const found = parse(line.trim())
  const { file, line: number, method } = found?.groups ?? {}
  // Generated code has line 0.
  if (!found || !file || !Number(number)) return undefined
  const isLatestLast = !!found.syntax.isLatestLast
  return { file: withPackage(file, method), line: Number(number), method, isLatestLast }
}

const MOST_REMEMBERED = 10_000
/** The runner's own frames are in every trace. */
const framesByLine = new Map<string, Frame | undefined>()

export function framesIn(lines: readonly string[]): Frame[] {
  if (framesByLine.size > MOST_REMEMBERED) framesByLine.clear()
  return lines.map(line => cached(framesByLine, line, () => frameOf(line))).filter(frame => frame !== undefined)
}

/** Whether a line belongs to a stack trace and says nothing else. */
export function isFrame(line: string): boolean {
  const text = line.trim()
  const found = parse(text)
  return found ? !found.syntax.hasMessage : PLACELESS.test(text)
}
