import { gitIn } from './github/origin.js'

const data = text => `data ${Buffer.byteLength(text)}\n${text}\n`

/** A commit on `ref` that holds exactly `files` (path to text), in the repository at `folder`. */
export function commitTree(folder, ref, files, parents = []) {
  const script = [
    `commit ${ref}\ncommitter Test <test@example.com> 1700000000 +0000\n${data(ref)}`,
    ...parents.map((sha, at) => `${at === 0 ? 'from' : 'merge'} ${sha}\n`),
    'deleteall\n',
    ...Object.entries(files).map(([name, text]) => `M 100644 inline ${JSON.stringify(name)}\n${data(text)}`)
  ]
  gitIn(folder, ['fast-import', '--quiet', '--force'], script.join(''))
  return gitIn(folder, ['rev-parse', ref])
}
