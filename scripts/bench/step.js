// The whole step on one small page, and its cost on a branch as the history grows.
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { runAction } from '../../__tests__/support/action.js'
import { gitIn } from '../../__tests__/support/github/origin.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { median, released, row, scratch } from './harness.js'

const MEASURES = 20

/** Jobs take turns. Each prepares, untimed, and gives the work to time. */
async function medians(jobs, rounds) {
  const times = jobs.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, prepare] of jobs.entries()) {
      const work = prepare()
      const start = performance.now()
      const { code, warnings = [], log } = await work()
      times[index].push(performance.now() - start)
      if (code !== 0 || warnings.length > 0) throw new Error(log)
    }
  }
  return times.map(values => ({ ms: median(values) }))
}

/** Pushes of new commits, each recorded and compared with the one before. */
function pushes(github, files, inputs, bundle) {
  const [directory, temp] = [scratch(files), scratch()]
  let runId = 1e9
  return () => {
    const sha = github.origin.commit('main')
    github.origin.checkOut(sha, directory)
    const payload = { repository: { default_branch: 'main' } }
    return () => runAction({ directory, temp, serverUrl: github.url, sha, runId: ++runId, payload, inputs, bundle })
  }
}

async function smallPage() {
  const servers = await Promise.all([0, 1].map(() => StandIn.start(scratch())))
  const files = { 'report.html': '<!doctype html><html><body><p>Failures: <b>3</b></p></body></html>' }
  const measures = 'failures: { files: report.html, select: b, better: lower, tolerance: 0 }'
  const inputs = { measures, 'history-dir': 'history' }
  const [step, first] = await medians(
    [pushes(servers[0], files, inputs), pushes(servers[1], files, inputs, released('action.js'))],
    31
  )
  for (const github of servers) github.stop()
  return row('The whole step on one small page, history in a folder', step, 'the first release', first, 1.25)
}

/** A history branch of `count` runs, the last of them of the present tip of main. */
async function seed({ origin }, count, ids) {
  const directory = scratch()
  const tip = origin.commit('main')
  const commitOf = number => (number === count - 1 ? tip : number.toString(16).padEnd(40, 'f'))
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true })
    writeFileSync(path.join(directory, name), text)
  }
  const series = 'series/test/main'
  const indexes = new Map()
  write('sparkgate-history.json', '{"format":"sparkgate-history","version":1}\n')
  write(`${series}/series.json`, '{"suite":"test","branch":"main"}\n')
  for (let segment = 0; segment * 100 < count; segment++) {
    const numbers = Array.from({ length: 100 }, (_, index) => segment * 100 + index)
    const runs = numbers.map(number => ({
      time: new Date(1.6e12 + number * 6e5).toISOString(),
      commit: commitOf(number),
      id: String(number),
      values: ids.map((_, index) => 100 + Math.round(Math.sin(number * (index + 1)) * 1000) / 100),
      colors: 'b'.repeat(MEASURES)
    }))
    const folder = String(Math.floor(segment / 100)).padStart(3, '0')
    const lines = [{ measures: ids.map(id => ({ id, title: id })) }, ...runs]
    write(
      `${series}/runs/${folder}/${String(segment).padStart(6, '0')}.jsonl`,
      lines.map(line => `${JSON.stringify(line)}\n`).join('')
    )
    const entry = `${segment}: ${runs.map(({ commit }) => commit.slice(0, 10)).join(' ')}\n`
    if ((segment + 1) * 100 < count) indexes.set(folder, (indexes.get(folder) ?? '') + entry)
  }
  for (const [folder, text] of indexes) write(`${series}/commits/${folder}.txt`, text)
  for (const args of [
    ['init', '--quiet'],
    ['add', '.'],
    ['commit', '--quiet', '-m', 'Seed'],
    ['push', '--quiet', origin.folder, 'HEAD:refs/heads/sparkgate-history']
  ]) {
    gitIn(directory, args)
  }
}

async function longHistory() {
  const ids = Array.from({ length: MEASURES }, (_, index) => `measure-${index}`)
  const files = { 'report.html': ids.map(id => `<b id="${id}">100</b>`).join('') }
  const measures = ids
    .map(id => `${id}: { files: report.html, select: "#${id}", better: lower, tolerance: [noise, 20] }`)
    .join('\n')
  const counts = [100, 10_000, 100_000]
  const servers = await Promise.all(counts.map(() => StandIn.start(scratch())))
  for (const [index, github] of servers.entries()) await seed(github, counts[index], ids)
  const [short, ...longer] = await medians(
    servers.map(github => pushes(github, files, { measures })),
    15
  )
  for (const github of servers) github.stop()
  return longer.map((time, index) =>
    row(
      `A step that reads and records on the branch, after ${counts[index + 1].toLocaleString('en')} runs of ${MEASURES} measures`,
      time,
      'after 100',
      short,
      1.25
    )
  )
}

export default async () => [await smallPage(), ...(await longHistory())]
