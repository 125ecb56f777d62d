import type { OpenedReport } from '../../formats/collect/open.js'
import { seriesOf } from '../../formats/kit/stamps.js'
import type { Measure } from '../../core/model.js'

const EXAMPLES = 20
/** The first of these that a project has is held from the start. */
const MAIN_COVERAGE = ['coverage.lines', 'coverage.statements']

const scalar = (text: string): string =>
  /^[a-z_.][\w./*-]*$/i.test(text) && /[./]\D/.test(text) ? text : JSON.stringify(text)
const oneLine = (text: string): string => text.replace(/[\s\p{C}]+/gu, ' ')

/** Each report's glob, which takes in its later runs, with its tool. */
function globsOf(reports: readonly OpenedReport[]): [glob: string, tool: string][] {
  return [...new Map(reports.map(({ name, format }) => [seriesOf(name), format?.title ?? '']))]
}

/** A rule that suits the measure, and that today's value meets. */
function exampleFor({ id, unit, value, rules }: Measure): string | undefined {
  if (
    value === null ||
    rules.better === null ||
    rules.green !== null ||
    /tests\.(?:passed|duration)$|load\.requests$/.test(id)
  ) {
    return undefined
  }
  if (unit === '%') return `{ green: ${Math.floor(value / 5) * 5}, tolerance: 0.5 }`
  if (unit !== null || id.includes('benchmark/')) return '{ tolerance: [10%, noise] }'
  if (id.endsWith('lighthouse.cls')) return '{ tolerance: 0.05 }'
  return /lighthouse\.[a-z-]+$/.test(id) ? '{ tolerance: 5 }' : '{ tolerance: 0 }'
}

export function configFor(reports: readonly OpenedReport[], measures: readonly Measure[]): string {
  const held = MAIN_COVERAGE.find(id => measures.some(measure => measure.id === id && !measure.error))
  const examples = measures.flatMap(measure => {
    const rule = measure.id === held ? undefined : exampleFor(measure)
    return rule ? `  # ${oneLine(scalar(measure.id))}: ${rule}` : []
  })
  return [
    '# The reports to read. One that is missing is an error. Without this list, Sparkgate looks for reports itself.',
    'reports:',
    ...globsOf(reports).map(([glob, tool]) => `  - ${scalar(glob)} # ${tool}`),
    '',
    '# Rules. A red measure blocks the merge. A failed test is red by itself; other measures need a rule:',
    '#   green, orange: the bounds, beyond which it is red',
    '#   tolerance: how much worse than the baseline it may get',
    '# `sparkgate find PAGE NUMBER` prints a measure for a figure on any other page.',
    held ? `measures:\n  ${held}: { tolerance: 0.5 }` : '# measures:',
    ...examples.slice(0, EXAMPLES),
    ''
  ].join('\n')
}

/** `folder` is the project's place in its repository, or empty at the top. */
export function workflowFor(reports: readonly OpenedReport[], branch: string, folder: string): string {
  return [
    'name: Sparkgate',
    '',
    'on:',
    '  push:',
    `    branches: [${JSON.stringify(branch)}] # these runs are the baseline`,
    '  pull_request:',
    '  merge_group:',
    '',
    'permissions:',
    '  contents: write # to keep the history on its own branch',
    '  pull-requests: write # to comment',
    '',
    'jobs:',
    '  sparkgate:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '',
    `      # Put here the steps that write ${reports.length > 0 ? 'these reports:' : 'the files that the config reads.'}`,
    ...globsOf(reports).map(([glob, tool]) => `      #   ${oneLine(glob)} (${tool})`),
    '',
    '      - uses: OWNER/sparkgate@v1',
    '        if: ${{ !cancelled() }} # also when tests have failed',
    ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    ''
  ].join('\n')
}
