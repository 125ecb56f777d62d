// Large coverage reports with a baseline and a diff: LCOV against the first release, ten shards, and a folder of pages.
import assert from 'node:assert/strict'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { istanbul } from '../../__tests__/formats/pages/coverage.js'
import { runAction } from '../../__tests__/support/action.js'
import { gitIn } from '../../__tests__/support/github/origin.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { CLI, medians, released, row, scratch } from './harness.js'

const LINES = 200
const MOST_MB = 400
const SHARDS = 10

const range = length => Array.from({ length }, (_, at) => at)
const sourcePath = file => `src/m${Math.floor(file / 100)}/f${file}.js`
const measureIn = (stdout, id) => JSON.parse(stdout).measures.find(measure => measure.id === id)

/** A repository of `count` committed files and these reports. In the first `changed` files, line 1 is edited. */
function changedRepository(count, changed, reports) {
  const sources = Object.fromEntries(range(count).map(file => [sourcePath(file), 'old()\n']))
  const cwd = scratch({ ...sources, '.gitignore': 'coverage\nalone\nhistory*\n', ...reports })
  for (const args of ['init --quiet', 'add .', '-c gc.auto=0 commit --quiet -m Start']) gitIn(cwd, args.split(' '))
  for (const file of range(changed)) writeFileSync(path.join(cwd, sourcePath(file)), 'edited()\n')
  return cwd
}

/** A fifth of the lines is never covered. The others are scattered over the shards, which packs worst. */
function lcov(shard) {
  const record = file => {
    const owner = line => (Math.imul(file * LINES + line, 2_654_435_761) >>> 16) % SHARDS
    const hits = range(LINES).map(line => (line % 5 < 4 && (shard ?? owner(line)) === owner(line) ? 1 : 0))
    const lines = hits.map((hit, line) => `DA:${line + 1},${hit}\n`).join('')
    return `SF:${sourcePath(file)}\n${lines}LF:${LINES}\nLH:${hits.filter(Boolean).length}\nend_of_record\n`
  }
  return range(10_000).map(record).join('')
}

function oneReport(cwd) {
  const job = (cli, history, ...more) => ({ args: [cli, 'coverage/lcov.info', '--history-dir', history, ...more], cwd })
  medians([job(CLI, 'history', '--record'), job(released('cli.js'), 'history-1', '--record')], 1)
  const check = stdout => {
    const [lines, changed] = ['coverage.lines', 'coverage.changed'].map(id => measureIn(stdout, id))
    assert.deepEqual([lines.value, lines.baseline, changed.total], [80, 80, 100])
  }
  const [ours, baseline] = medians(
    [
      { ...job(CLI, 'history', '--base', 'HEAD', '--format', 'json'), check, memory: true },
      { ...job(released('cli.js'), 'history-1', '--format', 'json'), memory: true }
    ],
    21
  )
  const timed = row('LCOV of 10,000 files and 2 million lines, 100 changed', ours, 'First release', baseline, 2.5)
  return { ...timed, isMet: timed.isMet && ours.mb < MOST_MB }
}

async function tenShards(directory) {
  const github = await StandIn.start(scratch())
  const common = { directory, temp: scratch(), serverUrl: github.url, event: 'schedule' }
  const results = scratch()
  for (const shard of range(SHARDS)) {
    writeFileSync(path.join(directory, 'coverage/lcov.info'), lcov(shard))
    const inputs = { mode: 'measure', suite: 'unit', reports: 'coverage/lcov.info' }
    const { outputs } = await runAction({ ...common, matrix: { shard }, inputs })
    writeFileSync(path.join(results, `${shard}.json`), readFileSync(outputs['result-file']))
  }
  const inputs = { mode: 'report', results: `${results}/*.json`, 'history-dir': scratch(), comment: 'never' }
  const start = performance.now()
  const { measures, errors } = await runAction({ ...common, inputs })
  const seconds = ((performance.now() - start) / 1000).toFixed(2)
  github.stop()
  const largest = Math.max(...range(SHARDS).map(shard => statSync(path.join(results, `${shard}.json`)).size))
  return {
    cells: [
      'Ten shards of it, merged',
      `${seconds} s`,
      `Largest result file: ${(largest / 1e6).toFixed(1)} MB`,
      '',
      'accepted'
    ],
    isMet: errors.length === 0 && measures['coverage.lines']?.value === 80
  }
}

function istanbulFolder() {
  const counts = files => [`${files * 160}/${files * LINES}`, `${files}/${files * 2}`]
  const entry = (name, link, files) => {
    const [lines, branches] = counts(files)
    const cells = [lines, branches, lines, lines].map(
      text => `<td class="pct high">80%</td><td class="abs high">${text}</td>`
    )
    return `<tr><td class="file high"><a href="${link}">${name}</a></td><td class="pic high"></td>${cells.join('')}</tr>`
  }
  const page = (folder, files, rows) => istanbul({ folder, lines: counts(files)[0], branches: counts(files)[1], rows })
  const marks = range(LINES).map(line => `<span class="cline-any cline-${line % 5 < 4 ? 'yes' : 'no'}">1x</span>\n`)
  const listing = `<tr><td>${marks.join('')}</td><td><pre>${'total += price(item)\n'.repeat(LINES)}</pre></td></tr>`
  const index = page(
    'All files',
    5000,
    range(50)
      .map(at => entry(`m${at}`, `m${at}/index.html`, 100))
      .join('')
  )
  const pages = range(50).flatMap(folder => {
    const names = range(100).map(at => `f${folder * 100 + at}.js`)
    return [
      [
        `coverage/m${folder}/index.html`,
        page(`m${folder}`, 100, names.map(name => entry(name, `${name}.html`, 1)).join(''))
      ],
      ...names.map(name => [`coverage/m${folder}/${name}.html`, page(name, 1, listing)])
    ]
  })
  const cwd = changedRepository(5000, 20, {
    ...Object.fromEntries(pages),
    'coverage/index.html': index,
    'alone/index.html': index
  })
  const check = stdout => assert.equal(measureIn(stdout, 'coverage.changed').total, 20)
  const [ours, alone] = medians([
    { args: [CLI, 'coverage/index.html', '--base', 'HEAD', '--format', 'json'], cwd, check },
    { args: [CLI, 'alone/index.html', '--format', 'json'], cwd }
  ])
  return row('An istanbul folder of 5,000 pages, 20 files changed', ours, 'Its index alone', alone, 3)
}

export default async function coverage() {
  const directory = changedRepository(10_000, 100, { 'coverage/lcov.info': lcov() })
  return [oneReport(directory), await tenShards(directory), istanbulFolder()]
}
