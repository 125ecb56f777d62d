import { Problem } from '../../../core/problem.js'
import { parseJson } from '../../../pages/keys/json.js'
import type { Report } from '../../kit/report.js'

/** The JSON at a path in the report, or undefined if there is no such file. */
export type AllureFiles = (path: string) => unknown

/** `--single-file` writes each file in base64, in a call such as `d('widgets/summary.json','…')`. */
const IN_BASE64 = /\bd\(['"]((?:widgets|data)\/[^'"\n]+)['"], ?['"]/g
/** allure-combine writes each as a string, on a line of its own. */
const IN_STRING = /^ ?"((?:widgets|data)\/[^"\n]+)": (?=")/gm

function startsOfFiles({ raw }: Report, pattern: RegExp): Map<string, number> {
  return new Map(Array.from(raw.matchAll(pattern), ({ 0: lead, 1: path = '', index }) => [path, index + lead.length]))
}

/** A page that holds its files is never mixed with those beside it, which may be of another run. */
function textsOf(report: Report): (path: string) => string | undefined {
  const inPage = (starts: Map<string, number>, decode: (start: number) => string) => (path: string) => {
    const start = starts.get(path)
    return start === undefined ? undefined : decode(start)
  }
  const encoded = startsOfFiles(report, IN_BASE64)
  if (encoded.size > 0) {
    return inPage(encoded, start => Buffer.from(report.markup(start, /['"]/), 'base64').toString())
  }
  const quoted = startsOfFiles(report, IN_STRING)
  if (quoted.size > 0) {
    const unescaped = (text: unknown): string => String(text).replaceAll('&lt;', '<').replaceAll('&gt;', '>')
    return inPage(quoted, start => unescaped(parseJson(report.markup(start, /, *\r?\n/))))
  }
  return path => report.sibling(path)?.text()
}

/** Only the files that are asked for are decoded. Attachments, which may hold secrets, never are. */
export function openFiles(report: Report): AllureFiles {
  const textAt = textsOf(report)
  return path => {
    try {
      const text = textAt(path)
      return text === undefined ? undefined : parseJson(text)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      throw new Problem(`one of its data files cannot be read: ${error.message}`, `It is ${path}. ${error.detail}`)
    }
  }
}
