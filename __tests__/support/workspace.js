import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

const made = []
afterAll(() => made.splice(0).forEach(directory => rmSync(directory, { recursive: true, force: true })))

/** A scratch folder that holds `files` (path to content) and is removed after the test file. */
export function workspace(files = {}) {
  const directory = realpathSync(mkdtempSync(path.join(tmpdir(), 'sparkgate-test-')))
  made.push(directory)
  const at = (...names) => path.join(directory, ...names)
  const write = more => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(path.dirname(at(name)), { recursive: true })
      writeFileSync(at(name), content)
    }
  }
  write(files)
  return { directory, at, write, read: name => readFileSync(at(name), 'utf8') }
}
