import type { FileChange, Hunk } from '../../core/diff.js'

/** These override what a user's git config may say, so that `parsePatch` knows what it gets. */
export const PATCH_OPTIONS = [
  '--patch',
  '--unified=0',
  '--inter-hunk-context=0',
  '--find-renames',
  '-l5000',
  '--irreversible-delete',
  '--no-prefix',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules'
]

const HUNK = /\n@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' }

/** git quotes an unusual name as C does, byte by byte. */
function unquote(name: string): string {
  const unescape = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code)
  const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\([0-7]{3}|.)/g, unescape) : name
  return Buffer.from(bytes, 'latin1').toString()
}

function parseHunks(section: string): Hunk[] {
  return [...section.matchAll(HUNK)].map(([, removed = '1', start, added = '1']) => ({
    start: Number(start) + (added === '0' ? 1 : 0),
    added: Number(added),
    removed: Number(removed)
  }))
}

function parseSection(section: string): FileChange {
  const [names = '', ...headers] = (section.split('\n@@ ', 1)[0] ?? '').split('\n')
  const header = (start: string): string | undefined =>
    headers.find(line => line.startsWith(start))?.slice(start.length)
  // Unless the file was renamed, the first line has one name twice.
  const path = unquote(header('rename to ') ?? names.slice(0, (names.length - 1) / 2))
  const renamed = header('rename from ')
  return {
    path,
    previous: header('new file mode ') ? null : renamed ? unquote(renamed) : path,
    isDeleted: header('deleted file mode ') !== undefined,
    hunks: header('Binary files ') ? null : parseHunks(section)
  }
}

/** The files of a patch, by path. No line of a file's text can pass for a header: each starts with + or -. */
export function parsePatch(patch: Buffer): Map<string, FileChange> {
  const sections = `\n${patch.toString('latin1')}`.split('\ndiff --git ').slice(1)
  return new Map(sections.map(parseSection).map(change => [change.path, change]))
}
