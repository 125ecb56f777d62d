import { rmSync } from 'node:fs'
import { gitIn } from './github/origin.js'
import { measure } from './run.js'
import { workspace } from './workspace.js'

/**
 * Commits and records `files`. Gives a function that edits the working tree (null deletes a file or folder) and
 * judges it by the command line, with `--base HEAD` unless other `args` are given.
 */
export async function recorded(files, { record = measure } = {}) {
  const space = workspace({ '.gitignore': '.sparkgate\n*.info\n*.xml\n', ...files })
  for (const args of ['init --quiet --initial-branch=main', 'add .', 'commit --quiet -m Start'])
    gitIn(space.directory, args.split(' '))
  const first = await record(space, ['--record', '--fail-on', 'never'])
  expect(first).toMatchObject({ code: 0 })
  return async (edits, { args = ['--base', 'HEAD'], staged = false } = {}) => {
    for (const [name, text] of Object.entries(edits)) {
      if (text === null) rmSync(space.at(name), { recursive: true })
      else space.write({ [name]: text })
    }
    if (staged) gitIn(space.directory, ['add', '.'])
    const run = await measure(space, args)
    const files = Object.fromEntries(run.result.details?.files.map(file => [file.path, file]) ?? [])
    return { ...run, files, notes: run.result.suites?.[0].notes.map(({ text }) => text).join('\n') }
  }
}

/** A source file whose lines git can tell from any other file's. */
export const source = (name, count = 10) => Array.from({ length: count }, (_, at) => `${name}(${at + 1})\n`).join('')
