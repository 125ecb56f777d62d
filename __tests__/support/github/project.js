import { cpSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { runAction } from '../action.js'
import { workspace } from '../workspace.js'
import { eventLike } from './description.js'
import { StandIn } from './server.js'

export const REPOSITORY = {
  id: 1,
  name: 'app',
  full_name: 'octo/app',
  private: true,
  default_branch: 'main',
  owner: { login: 'octo' }
}
export const FORK = { ...REPOSITORY, id: 2, full_name: 'visitor/app', owner: { login: 'visitor' } }

export const page = score => `<!doctype html><html><body><p>Score: <b id="score">${score}</b></p></body></html>`
export const SCORE =
  'score: { title: Score, files: report.html, select: "#score", better: higher, green: 50, tolerance: 2 }'

/** The result files of these runs, as downloading their artifacts into one folder leaves them. */
export function artifacts(...runs) {
  return Object.fromEntries(
    runs.map(({ outputs }) => [
      `results/${path.basename(outputs['result-file'])}`,
      readFileSync(outputs['result-file'])
    ])
  )
}

const started = []
afterEach(() => {
  const servers = started.splice(0)
  for (const github of servers) github.stop()
  expect(servers.flatMap(github => github.violations)).toEqual([])
})

/** A repository on the stand-in, whose workflow measures one score with a bound of 50 and a tolerance of 2. */
export async function project() {
  const github = await StandIn.start(workspace().directory)
  started.push(github)
  const { origin } = github
  let lastRun = 100

  /** One job: a fresh depth-1 checkout of `checkout` (null for none), a page with `score`, and the step. */
  function job({ score, files, checkout, inputs, ...options }) {
    const space = options.space ?? workspace()
    if (checkout !== null && !options.space) origin.checkOut(checkout ?? options.sha, space.directory)
    space.write({ ...(score === undefined ? {} : { 'report.html': page(score) }), ...files })
    const temp = options.temp ?? workspace().directory
    const all = { measures: inputs?.mode === 'report' ? '' : SCORE, ...inputs }
    return runAction({
      runId: ++lastRun,
      ...options,
      directory: space.directory,
      temp,
      serverUrl: github.url,
      inputs: all
    })
  }

  /** The job of a push. Without `sha`, of a new commit on the branch. */
  async function push({ branch = 'main', sha = origin.commit(branch), payload, ...options } = {}) {
    const ref = options.ref ?? `refs/heads/${branch}`
    const before = origin.git('rev-list', '--parents', '-n1', sha).split(' ')[1] ?? '0'.repeat(40)
    const event = eventLike('push', {
      ref,
      before,
      after: sha,
      forced: false,
      deleted: false,
      commits: [],
      repository: REPOSITORY,
      ...payload
    })
    return { sha, ...(await job({ event: 'push', sha, ref, payload: event, ...options })) }
  }

  /** A pull request from a new commit on `from`, with its test merge commit on the base's present tip. */
  function open({ base = 'main', from = origin.git('rev-parse', base), repo = REPOSITORY, labels = [] } = {}) {
    const number = github.pulls.length + 1
    const head = origin.commit(`refs/pull/${number}/head`, { parents: [from] })
    const merge = origin.commit(`refs/pull/${number}/merge`, { parents: [origin.git('rev-parse', base), head] })
    const pull = {
      number,
      labels,
      merged_at: null,
      merge_commit_sha: merge,
      head: { sha: head, ref: `topic-${number}`, repo },
      base: { ref: base, sha: from, repo: REPOSITORY }
    }
    github.pulls.push(pull)
    return pull
  }

  /** The job of a pull request. Its event knows no labels: they were added later. */
  function check(pull, options = {}) {
    const payload = eventLike('pull_request', {
      number: pull.number,
      repository: REPOSITORY,
      pull_request: { ...pull, labels: options.labels ?? [] }
    })
    return job({
      event: 'pull_request',
      sha: pull.merge_commit_sha,
      ref: `refs/pull/${pull.number}/merge`,
      payload,
      ...options
    })
  }

  const historyFiles = () => origin.git('ls-tree', '-r', '--name-only', 'sparkgate-history').split('\n')
  const hasHistory = () => origin.git('for-each-ref', 'refs/heads/sparkgate-history') !== ''

  /** The run lines on the history branch whose path holds `part`, in order. */
  function stored(part = '') {
    const segments = hasHistory() ? historyFiles().filter(name => name.includes('/runs/') && name.includes(part)) : []
    const lines = segments.flatMap(name => origin.git('show', `sparkgate-history:${name}`).split('\n'))
    return lines.map(line => JSON.parse(line)).filter(line => line.time)
  }

  const scores = part => stored(part).map(run => run.values[0])
  return { github, origin, job, push, open, check, stored, scores, historyFiles, hasHistory }
}

const templates = new Map()

/** A project whose main has a recorded push for each of these scores, with the score for its run id. */
export async function projectWith(...scores) {
  const key = String(scores)
  if (!templates.has(key)) {
    const { push, origin } = await project()
    const shas = []
    for (const score of scores) shas.push((await push({ score, runId: score })).sha)
    templates.set(key, { shas, folder: origin.folder })
  }
  const [{ shas, folder }, world] = [templates.get(key), await project()]
  cpSync(folder, world.origin.folder, { recursive: true })
  return { ...world, shas }
}
