export type Blanker = (text: string) => string

const BLANK = '***'
const SECRET_NAME = /secret|token|key|passw(?:or)?d/i
const GITHUB_TOKEN = String.raw`gh[pousr]_[A-Za-z\d]{20,}(?:[\w.-]*\w)?|github_pat_\w{20,}`
/** Shorter values, such as `1` or `true`, are settings. Blanking them would garble every text. */
const SHORTEST = 6

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Blanks the token, GitHub's token patterns, and the values of variables whose names say that they are secret. */
export function secretBlanker(environment: Readonly<Record<string, string | undefined>>, token = ''): Blanker {
  const values = Object.entries(environment).flatMap(([name, value]) => (value && SECRET_NAME.test(name) ? value : []))
  // A message may hold only some lines of a private key.
  const lines = [token, ...values].flatMap(value => value.split(/[\r\n]+/)).map(line => line.trim())
  const forms = lines
    .filter(line => line.length >= SHORTEST)
    .flatMap(line => [line, JSON.stringify(line).slice(1, -1), encodeURIComponent(line.replace(/\p{Cs}/gu, ''))])
  const longestFirst = [...new Set(forms)].sort((a, b) => b.length - a.length)
  const pattern = new RegExp([...longestFirst.map(escaped), GITHUB_TOKEN].join('|'), 'g')
  // Nearly no text holds a secret, and a search costs less than a replacement.
  return text => (text.search(pattern) < 0 ? text : text.replace(pattern, BLANK))
}
