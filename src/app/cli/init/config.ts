import type { OpenedReport } from '../../../formats/collect/open.js'
import { seriesOf } from '../../../formats/kit/stamps.js'
import type { Measure } from '../../../core/model.js'
import type { Measurements } from '../../../core/suite.js'
import { oneLine } from '../../../core/text.js'
import type { Project } from './projects.js'

const EXAMPLES = 20
/** The first of these that a project has gets a rule. */
const MAIN_COVERAGE = ['coverage.lines', 'coverage.statements']

const scalar = (text: string): string =>
  /^[a-z_.][\w./*-]*$/i.test(text) && /[./]\D/.test(text) ? text : JSON.stringify(text)

/** Each report's glob, which takes in its later runs, with its tool. */
export function globsOf(reports: readonly OpenedReport[]): [glob: string, tool: string][] {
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
  if (unit !== null || id.includes('benchmark/')) return '{ tolerance: runner-noise }'
  if (id.endsWith('lighthouse.cls')) return '{ tolerance: 0.05 }'
  return /lighthouse\.[a-z-]+$/.test(id) ? '{ tolerance: 5 }' : '{ tolerance: 0 }'
}

/** `globs` are the reports to name. Without any, the step finds them. */
export function configFor(
  globs: readonly (readonly [string, string])[],
  { measures, items }: Measurements,
  projects: readonly Project[]
): string {
  const found = MAIN_COVERAGE.find(id => measures.some(measure => measure.id === id && !measure.error))
  const expected = projects.flatMap(({ coverage }) => coverage ?? [])
  const held = found ?? (measures.length === 0 ? expected[0] : undefined)
  const hasLines =
    expected.length > 0 || items.some(({ kind, parts }) => kind === 'files' && parts.some(part => part.items))
  const examples = measures.flatMap(measure => {
    const rule = measure.id === held ? undefined : exampleFor(measure)
    return rule ? `  # ${oneLine(scalar(measure.id))}: ${rule}` : []
  })
  const rules = [
    ...(held ? [`  ${held}: { tolerance: 0.5 } # no drop of more than half a point`] : []),
    ...(hasLines ? ['  coverage.changed: { green: 80 } # at least 80% of the changed lines are covered'] : [])
  ]
  const reports =
    globs.length > 0
      ? [
          '# The reports to read. One that is missing is an error. Without this list, Sparkgate looks for reports itself.',
          'reports:',
          ...globs.map(([glob, tool]) => `  - ${scalar(glob)}${tool && ` # ${tool}`}`)
        ]
      : ['# Sparkgate finds the reports that the job writes. To read only some, list them under `reports`.']
  return [
    ...reports,
    '',
    '# A rule that cannot be applied, as when its baseline is lost, fails the step.',
    ...(examples.some(line => line.includes('runner-noise'))
      ? ['# So does runner-noise until 8 runs are recorded: switch this off for that long.']
      : []),
    'strict: true',
    '',
    '# Rules. A red measure blocks the merge. A failed test is red by itself; other measures need a rule:',
    '#   green, orange: the bounds, beyond which it is red',
    '#   tolerance: how much worse than the baseline it may get',
    '# `sparkgate find PAGE NUMBER` prints a measure for a figure on any other page.',
    rules.length > 0 ? 'measures:' : '# measures:',
    ...rules,
    ...examples.slice(0, EXAMPLES),
    ''
  ].join('\n')
}
