import { statSync } from 'node:fs'
import path from 'node:path'
import { getInput } from '@actions/core'
import { NO, YES } from '../../config/values.js'
import { withSlashes } from '../../host/files/glob.js'
import { FAIL_ON } from '../../core/model.js'
import { parseExactly } from '../../core/numbers/parse.js'
import { convert } from '../../core/numbers/units.js'
import { Problem } from '../../core/problem.js'
import { didYouMean } from '../../core/spelling.js'

export type Inputs = ReturnType<typeof readInputs>

/** An empty input takes the first choice, its default. */
function readChoice<const Choice extends string>(
  name: string,
  choices: readonly [Choice, ...Choice[]],
  aliases: Readonly<Record<string, Choice>> = {}
): Choice {
  const typed = getInput(name).toLowerCase() || choices[0]
  const meant = YES.includes(typed) ? 'true' : NO.includes(typed) ? 'false' : typed
  const chosen = choices.find(known => known === meant) ?? new Map(Object.entries(aliases)).get(meant)
  if (chosen) return chosen
  throw new Problem(
    `The input ${name} must be one of ${choices.join(', ')}, not "${typed}".${didYouMean(typed, choices)}`
  )
}

function readFlag(name: string, usual: boolean): boolean {
  return readChoice(name, usual ? ['true', 'false'] : ['false', 'true']) === 'true'
}

function readLines(name: string, separator = /[\r\n]/): string[] {
  return getInput(name)
    .split(separator)
    .map(line => line.trim())
    .filter(Boolean)
}

function readWait(): number {
  const typed = getInput('wait') || '0'
  const time = parseExactly(typed)
  const ms = time && convert(time.value, time.unit ?? 's', 'ms')
  if (ms !== undefined && ms >= 0) return ms
  throw new Problem(`The input wait must be a time such as 30s or 2m, not "${typed}".`)
}

function readDirectory(): string {
  const typed = getInput('working-directory') || '.'
  const resolved = path.resolve(process.env.GITHUB_WORKSPACE ?? '.', withSlashes(typed))
  if (statSync(resolved, { throwIfNoEntry: false })?.isDirectory()) return resolved
  throw new Problem(`The input working-directory names ${typed}, which is not a folder.`)
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Inputs` is derived from this.
export function readInputs() {
  const inputs = {
    config: getInput('config') || undefined,
    measures: getInput('measures', { trimWhitespace: false }).trimEnd() || undefined,
    reports: readLines('reports'),
    directory: readDirectory(),
    token: getInput('token'),
    suite: getInput('suite'),
    matrix: getInput('matrix'),
    historyBranch: getInput('history-branch') || 'sparkgate-history',
    historyDir: withSlashes(getInput('history-dir')),
    record: readChoice('record', ['auto', 'true', 'false']),
    recordBranches: readLines('record-branches', /[\r\n]|,(?![^{]*\})/),
    failOn: readChoice('fail-on', FAIL_ON),
    // Unlike the others, this one is turned off by an empty value.
    acceptLabel: 'INPUT_ACCEPT-LABEL' in process.env ? getInput('accept-label') : 'sparkgate-accept',
    comment: readChoice('comment', ['always', 'on-change', 'on-red', 'never'], { true: 'always', false: 'never' }),
    summary: readFlag('summary', true),
    status: readFlag('status', false),
    badges: readChoice('badges', ['auto', 'shields', 'emoji']),
    details: readChoice('details', ['names', 'messages', 'none']),
    attach: readFlag('attach', false),
    shard: getInput('shard'),
    against: withSlashes(getInput('against')),
    mode: readChoice('mode', ['all', 'measure', 'report']),
    results: readLines('results'),
    waitMs: readWait(),
    dashboard: withSlashes(getInput('dashboard')),
    dashboardPages: readFlag('dashboard-pages', false)
  } as const
  if ((inputs.mode === 'report') !== inputs.results.length > 0) {
    throw new Problem('The inputs `mode: report` and `results` go together: set both, or neither.')
  }
  if (inputs.mode === 'report' && inputs.reports.length > 0) {
    throw new Problem('With `mode: report` no pages are read. Move `reports` to the jobs that measure.')
  }
  if (inputs.against && inputs.mode !== 'all') {
    throw new Problem(`The input against compares within one job, so it does not go with \`mode: ${inputs.mode}\`.`)
  }
  return inputs
}
