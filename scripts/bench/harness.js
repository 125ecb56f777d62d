// What the benchmarks share. Each file beside this one exports a default async function that returns its rows.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { releasedBuild } from '../../__tests__/support/released.js'
import { CLEAN_ENV, CLI, ROOT } from '../../__tests__/support/run.js'

export { CLI, ROOT }

/** The released build's `cli.js` or `action.js`. */
export function released(name) {
  const folder = releasedBuild()
  if (!folder)
    throw new Error('This benchmark compares with the first release, which this clone lacks. Fetch all history.')
  return path.join(folder, 'dist', name)
}

const PEAK_MEMORY = path.join(ROOT, 'scripts/bench/peak-memory.cjs')

const made = []
process.on('exit', () => made.forEach(directory => rmSync(directory, { recursive: true, force: true })))

/** A folder holding `files` (path to content), removed when the process ends. */
export function scratch(files = {}) {
  const directory = mkdtempSync(path.join(tmpdir(), 'sparkgate-bench-'))
  made.push(directory)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true })
    writeFileSync(path.join(directory, name), content)
  }
  return directory
}

/** One whole process. `check` gets its stdout, and throws when the answer is wrong. */
function timed({ command = process.execPath, args, cwd = ROOT, env, before, check, memory }) {
  const variables = { ...CLEAN_ENV, ...env, ...before?.() }
  const allArgs = memory ? ['--require', PEAK_MEMORY, ...args] : args
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(command, allArgs, {
    cwd,
    env: variables,
    encoding: 'utf8',
    maxBuffer: 2 ** 30
  })
  const ms = performance.now() - start
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout.slice(-2000)}${stderr}`)
  check?.(stdout)
  return { ms, mb: Number(/peak memory (\d+)/.exec(stderr)?.[1]) / 1024 }
}

export const median = values => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/**
 * Median `ms` of each job, and `mb` of those with `memory: true`. The jobs take turns, so that a busy moment
 * slows them alike. A job is `{ args, command, cwd, env, before, check, memory }`; `before` is not timed.
 */
export function medians(jobs, rounds = 5) {
  const samples = jobs.map(() => [])
  for (let round = 0; round < rounds; round++) jobs.forEach((job, index) => samples[index].push(timed(job)))
  return samples.map(runs => ({ ms: median(runs.map(run => run.ms)), mb: median(runs.map(run => run.mb)) }))
}

const shown = ({ ms, mb }) =>
  `${ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`}${mb ? `, ${Math.round(mb)} MB` : ''}`

/** A line of the table. `most` is the highest ratio of time to the baseline's that meets the target, if any. */
export function row(work, ours, baselineName, baseline, most) {
  const ratio = ours.ms / baseline.ms
  const words = factor => (factor < 0.5 ? `${(1 / factor).toFixed(1)} times faster` : `${factor.toFixed(2)} times`)
  return {
    cells: [work, shown(ours), `${baselineName}: ${shown(baseline)}`, words(ratio), most ? words(most) : ''],
    isMet: !most || ratio <= most
  }
}
