// The whole step on JUnit XML, compared with a stored baseline, against the released build. And what a run adds to the branch.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { runAction } from '../../__tests__/support/action.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { median, released, ROOT, row, scratch } from './harness.js'

const SIZES = [
  { tests: 2000, most: 1.4, rounds: 9 },
  { tests: 20_000, most: 2.5, rounds: 5 },
  { tests: 200_000, most: 3.5, rounds: 7 }
]
const PER_CLASS = 20
const MOST_MB = 600
const MOST_KB = 20
const PEAK_MEMORY = { NODE_OPTIONS: `--require ${JSON.stringify(path.join(ROOT, 'scripts/bench/peak-memory.cjs'))}` }

const word = number =>
  Math.imul(number + 1, 0x9e3779b1)
    .toString(36)
    .slice(1)

/** One test in a hundred fails, and which one depends on `run`. About 185 bytes a test. */
function junit(tests, run) {
  const testcase = number => {
    const module = Math.floor(number / PER_CLASS)
    const className = `com.example.shop.module${module}.${word(module)}ServiceTest`
    const start = `    <testcase classname="${className}" name="handles an order of ${word(number)} when it is given late or twice, case ${number}" time="0.012"`
    if (number % 100 !== run % 100) return `${start}/>\n`
    const frames = `\tat org.junit.Assert.fail(Assert.java:89)\n\tat ${className}.handles(${word(module)}ServiceTest.java:41)\n`
    return `${start}><failure message="expected 3 but was 4">java.lang.AssertionError: expected 3 but was 4\n${frames.repeat(6)}</failure></testcase>\n`
  }
  const suite = module =>
    `  <testsuite name="module${module}" tests="${PER_CLASS}" time="0.24">\n${Array.from({ length: PER_CLASS }, (_, at) => testcase(module * PER_CLASS + at)).join('')}  </testsuite>\n`
  return `<testsuites>\n${Array.from({ length: tests / PER_CLASS }, (_, module) => suite(module)).join('')}</testsuites>\n`
}

/** Gives a function that pushes a commit with this report, and times the step on it. */
function pusher(github, inputs, bundle) {
  const [directory, temp] = [scratch(), scratch()]
  let runId = 0
  return async (xml, more) => {
    const sha = github.origin.commit('main')
    github.origin.checkOut(sha, directory)
    writeFileSync(path.join(directory, 'junit.xml'), xml)
    const options = { directory, temp, serverUrl: github.url, sha, runId: ++runId, bundle, env: PEAK_MEMORY }
    const payload = { repository: { default_branch: 'main' } }
    const start = performance.now()
    const run = await runAction({ ...options, payload, inputs: { reports: 'junit.xml', ...inputs, ...more } })
    return { ...run, ms: performance.now() - start, mb: Number(/peak memory (\d+)/.exec(run.log)?.[1]) / 1024 }
  }
}

async function step({ tests, most, rounds }) {
  const github = await StandIn.start(scratch())
  const builds = [undefined, released('action.js')].map(bundle => pusher(github, { 'history-dir': scratch() }, bundle))
  const [base, head] = [junit(tests, 0), junit(tests, 1)]
  for (const push of builds) await push(base)
  const samples = [[], []]
  for (let round = 0; round < rounds; round++) {
    for (const [at, push] of builds.entries()) {
      const { ms, mb, measures, log } = await push(head, { record: 'false' })
      assert.equal(measures[at === 0 ? 'tests.new-failures' : 'tests.failed']?.value, tests / 100, log.slice(-2000))
      samples[at].push({ ms, mb })
    }
  }
  github.stop()
  const [ours, theirs] = samples.map(runs => ({
    ms: median(runs.map(run => run.ms)),
    mb: median(runs.map(run => run.mb))
  }))
  const work = `The whole step on ${tests.toLocaleString('en')} tests in JUnit XML (${(head.length / 1e6).toFixed(1)} MB), compared with a baseline`
  const line = row(work, ours, 'the first release', theirs, most)
  return { ...line, isMet: line.isMet && ours.mb < MOST_MB }
}

async function growth() {
  const RUNS = 4
  const github = await StandIn.start(scratch())
  const push = pusher(github, {})
  const packedKb = () => {
    github.origin.git('repack', '-adq')
    return Number(/size-pack: (\d+)/.exec(github.origin.git('count-objects', '-v'))[1]) * 1.024
  }
  await push(junit(20_000, 0))
  const before = packedKb()
  // Each run mends 200 tests and breaks 200 others, which is twice the change that the target speaks of.
  for (let run = 1; run <= RUNS; run++) await push(junit(20_000, run))
  const kb = (packedKb() - before) / RUNS
  github.stop()
  const work = 'What a recorded run adds to the packed branch, when 2% of 20,000 tests change'
  return {
    cells: [work, `${kb.toFixed(1)} kB`, `the first run: ${Math.round(before)} kB`, '', `${MOST_KB} kB`],
    isMet: kb <= MOST_KB
  }
}

export default async function tests() {
  const rows = []
  for (const size of SIZES) rows.push(await step(size))
  return [...rows, await growth()]
}
