import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { compareText } from '../../core/collections.js'
import { pathName } from '../../host/files/path-name.js'
import { codeOf, Problem } from '../../core/problem.js'
import type { Inputs } from './inputs.js'

export interface Identity {
  readonly suite: string
  /** This job, matrix leg and step, whatever the suite is called. */
  readonly leg: string
  /** It has run before in this job, as under an action that retries it. */
  readonly isRepeat: boolean
  /** A folder of this step's own, for its files. */
  readonly folder: string
}

function leavesOf(value: unknown): string[] {
  if (typeof value !== 'object') return [typeof value === 'string' ? value : JSON.stringify(value)]
  // By key, so that reordering a matrix does not start a new history.
  const entries = Object.entries(value ?? {})
  return (Array.isArray(value) ? entries : entries.sort(([a], [b]) => compareText(a, b))).flatMap(([, inner]) =>
    leavesOf(inner)
  )
}

function jobName(matrix: string): string {
  try {
    const values = leavesOf(JSON.parse(matrix || 'null'))
    return `${process.env.GITHUB_JOB || 'default'}${values.length > 0 ? ` (${values.join(', ')})` : ''}`
  } catch {
    throw new Problem('The input matrix is not JSON. Leave it out: the runner fills it in.')
  }
}

/**
 * The runner calls a second use of an action in a job `…_2`, counting skipped steps too, so the number is the same
 * in every run. That does not hold for `__self_2`, which counts every `./` action, however unrelated.
 */
function numberFromRunner(name: string): number {
  return /^__self_\d+$/.test(name) ? 1 : Number(/^__.*_(\d+)$/.exec(name)?.[1] ?? 1)
}

/** Takes the first number that no other step of this job has taken under `name`. */
function claimNumber(name: string, from: number, temp: string, inputs: Inputs): { number: number; isRepeat: boolean } {
  const { GITHUB_ACTION, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME } = process.env
  // Steps inside one composite action share GITHUB_ACTION, so their inputs tell them apart.
  const { directory, config, measures, reports, results } = inputs
  const step = JSON.stringify([GITHUB_ACTION, directory, config, measures, reports, results])
  const run = [GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME]
  const claims = path.join(temp, 'steps', pathName([...run, name].join(' ')))
  mkdirSync(claims, { recursive: true })
  for (let number = from; ; number++) {
    const claim = path.join(claims, String(number))
    try {
      writeFileSync(claim, step, { flag: 'wx' })
      return { number, isRepeat: false }
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
      if (readFileSync(claim, 'utf8') === step) return { number, isRepeat: true }
    }
  }
}

export function identify(inputs: Inputs): Identity {
  const { suite, matrix } = inputs
  const temp = path.join(process.env.RUNNER_TEMP || tmpdir(), 'sparkgate')
  const job = jobName(matrix)
  const from = numberFromRunner(process.env.GITHUB_ACTION ?? '')
  const { number, isRepeat } = claimNumber(suite ? `${job} suite ${suite}` : job, from, temp, inputs)
  const leg = number > 1 && !suite ? `${job} step ${number}` : job
  return { suite: suite || leg, leg, isRepeat, folder: mkdtempSync(path.join(temp, 'step-')) }
}
