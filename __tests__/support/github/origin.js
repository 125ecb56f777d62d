import { execFileSync, spawn } from 'node:child_process'
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CLEAN_ENV } from '../run.js'

const IDENTITY = {
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com'
}

export function gitIn(cwd, args, input) {
  return execFileSync('git', args, {
    cwd,
    input,
    env: { ...CLEAN_ENV, ...IDENTITY },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30
  }).trim()
}

/** The bare repository octo/app.git under `root`. */
export class Origin {
  speaksOldProtocol = false
  #made = 0

  constructor(root) {
    this.root = root
    this.folder = path.join(root, 'octo/app.git')
    mkdirSync(this.folder, { recursive: true })
    this.git('init', '--quiet', '--bare', '--initial-branch=main')
    for (const setting of [
      'uploadpack.allowFilter',
      'uploadpack.allowAnySHA1InWant',
      'http.receivepack',
      'receive.denyNonFastForwards'
    ]) {
      this.git('config', setting, 'true')
    }
    this.git('config', 'receive.autogc', 'false')
  }

  git(...args) {
    return gitIn(this.folder, args)
  }

  /** A commit on a branch, or on any `refs/…`. By default it follows that ref's tip. */
  commit(branch, { parents, files = {} } = {}) {
    const ref = branch.startsWith('refs/') ? branch : `refs/heads/${branch}`
    const from = parents ?? this.git('for-each-ref', '--format=%(objectname)', ref).split('\n').filter(Boolean)
    const blob = text => gitIn(this.folder, ['hash-object', '-w', '--stdin'], text)
    const entries = Object.entries({ 'code.txt': `change ${++this.#made}`, ...files }).map(
      ([name, text]) => `100644 blob ${blob(text)}\t${name}\n`
    )
    const tree = gitIn(this.folder, ['mktree'], entries.join(''))
    const sha = this.git('commit-tree', tree, '-m', `Change ${this.#made}`, ...from.flatMap(parent => ['-p', parent]))
    this.git('update-ref', ref, sha)
    return sha
  }

  /** As actions/checkout leaves it: one commit deep. */
  checkOut(sha, directory) {
    gitIn(directory, ['init', '--quiet'])
    gitIn(directory, ['fetch', '--quiet', '--depth=1', `file://${this.folder}`, sha])
    gitIn(directory, ['checkout', '--quiet', '--detach', sha])
  }

  /** A shell script that the server runs on each push, and that may refuse it. */
  hook(name, script) {
    const file = path.join(this.folder, 'hooks', name)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, `#!/bin/sh\n${script}\n`)
    chmodSync(file, 0o755)
  }

  /** Answers a request by `git http-backend`. */
  serve(request, url, body, respond) {
    const env = {
      ...CLEAN_ENV,
      GIT_PROJECT_ROOT: this.root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: (!this.speaksOldProtocol && request.headers['git-protocol']) || '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      CONTENT_LENGTH: String(body.length),
      REQUEST_METHOD: request.method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1)
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    const chunks = []
    backend.stdin.on('error', () => {}).end(body)
    backend.stdout.on('data', chunk => chunks.push(chunk))
    backend.on('close', () => {
      const output = Buffer.concat(chunks)
      const end = output.indexOf('\r\n\r\n')
      const { Status = '200', ...headers } = Object.fromEntries(
        output
          .toString('latin1', 0, end)
          .split('\r\n')
          .map(line => line.split(': '))
      )
      respond(parseInt(Status, 10), output.subarray(end + 4), headers)
    })
  }
}
