import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { commitTree } from './commits.js'
import { project, REPOSITORY } from './github/project.js'
import { ROOT } from './run.js'

const IS_REPORT = /(?:^|\/)(?:coverage|build|reports)\/|(?:^|\/)junit\.xml$/
const RULE = 'coverage.lines: { green: 80, tolerance: 0.5 }'

/** The files under __tests__/projects/`name`, by path. */
export function filesIn(name) {
  const folder = path.join(ROOT, '__tests__/projects', name)
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile())
  const names = entries.map(entry => path.join(entry.parentPath, entry.name))
  return Object.fromEntries(
    names.map(file => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file, 'utf8')])
  )
}

export const without = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !pattern.test(name)))
export const reportsOf = files => Object.fromEntries(Object.entries(files).filter(([name]) => IS_REPORT.test(name)))

/** A repository on the stand-in with real trees. Of `files`, the sources are committed and the reports laid in the checkout. */
export async function codeProject() {
  const world = await project()
  const { origin, github } = world
  const commit = (ref, files, parents) => commitTree(origin.folder, ref, without(files, IS_REPORT), parents)
  const tip = () => origin.git('for-each-ref', '--format=%(objectname)', 'refs/heads/main').split('\n').filter(Boolean)
  const step = (files, { inputs, ...options }) => ({
    files: reportsOf(files),
    inputs: { measures: RULE, ...inputs },
    ...options
  })
  const commitToMain = files => commit('refs/heads/main', files, tip())

  /** A pull request whose head has `files`. Where main has moved on since `from`, `merged` are the files of the test merge. */
  function open(files, { from = tip()[0], merged = files } = {}) {
    const number = github.pulls.length + 1
    const head = commit(`refs/pull/${number}/head`, files, [from])
    const pull = {
      ...{ number, labels: [], merged_at: null },
      merge_commit_sha: commit(`refs/pull/${number}/merge`, merged, [...tip(), head]),
      head: { sha: head, ref: `topic-${number}`, repo: REPOSITORY },
      base: { ref: 'main', sha: from, repo: REPOSITORY }
    }
    github.pulls.push(pull)
    return pull
  }

  const check = (pull, files, options = {}) => world.check(pull, step(files, options))
  return {
    ...{ github, origin, open, check, commitToMain },
    job: (files, options) => world.job(step(files, options)),
    push: (files, { sha = commitToMain(files), ...options } = {}) => world.push({ sha, ...step(files, options) }),
    pull: (files, options) => check(open(files), files, options)
  }
}

/** `65 of 70` */
export const coverOf = measure => measure && `${measure.covered} of ${measure.total}`
export const fileIn = ({ result }, name) => result.details.files.find(file => file.path === name)
