import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { compareText } from '../../core/collections.js'
import { pathName } from '../../history/format/layout.js'
import { codeOf, Problem } from '../../core/problem.js'
import type { Inputs } from './inputs.js'

export interface Identity {
  readonly suite: string
  /** This job, matrix leg and step, whatever the suite is called. */
  readonly leg: string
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
 * in every run. A step with an `id` has that for its name instead, and is numbered by the steps that ran before it.
 */
function stepNumber(job: string, temp: string, inputs: Inputs): number {
  const name = process.env.GITHUB_ACTION ?? ''
  // Steps inside one composite action share a name.
  const step = JSON.stringify([name, inputs.directory, inputs.config, inputs.measures, inputs.reports, inputs.results])
  const { GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME } = process.env
  const claims = path.join(
    temp,
    'steps',
    pathName([GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_SHA, GITHUB_EVENT_NAME, job].join(' '))
  )
  mkdirSync(claims, { recursive: true })
  for (let number = Number(/^__.*_(\d+)$/.exec(name)?.[1] ?? 1); ; number++) {
    const claim = path.join(claims, String(number))
    try {
      writeFileSync(claim, step, { flag: 'wx' })
      return number
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
      if (readFileSync(claim, 'utf8') === step) return number
    }
  }
}

export function identify(inputs: Inputs): Identity {
  const { suite, matrix } = inputs
  const temp = path.join(process.env.RUNNER_TEMP || tmpdir(), 'sparkgate')
  const job = jobName(matrix)
  const number = suite ? 1 : stepNumber(job, temp, inputs)
  const leg = number > 1 ? `${job} step ${number}` : job
  mkdirSync(temp, { recursive: true })
  return { suite: suite || leg, leg, folder: mkdtempSync(path.join(temp, 'step-')) }
}
