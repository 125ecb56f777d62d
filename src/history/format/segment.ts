import * as v from 'valibot'
import { COLORS, type Color, type Definition, type Run } from '../../core/model.js'
import { COUNT, DEFINITION, FINITE, LINK, orNull } from '../../core/stored.js'
import { damaged, lineOf, linesOf, parsed } from './lines.js'

const MOST_RUNS = 100
const MOST_VALUES = 20_000

const LETTERS: Readonly<Record<Color, string>> = { red: 'r', orange: 'o', green: 'g', blue: 'b', grey: '-' }
const COLOR_OF = new Map(COLORS.map(color => [LETTERS[color], color]))

const MEASURES_LINE = v.object({ measures: v.optional(v.array(v.object(DEFINITION)), []) })
export const RUN = {
  time: v.pipe(
    v.string(),
    v.regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z$/),
    v.check(time => Date.parse(time) > -Infinity)
  ),
  commit: orNull(v.string()),
  follows: orNull(v.string()),
  id: orNull(v.string()),
  attempt: v.optional(COUNT, 1),
  url: orNull(LINK),
  commitUrl: orNull(LINK)
}
const RUN_LINE = v.object({
  ...RUN,
  values: v.optional(v.array(v.nullable(FINITE)), []),
  colors: v.pipe(v.string(), v.regex(/^[rogb-]*$/)),
  accepted: v.optional(v.array(COUNT), [])
})

/** The runs of one segment file. A line that defines the measures holds for the run lines after it. */
export function parseSegment(text: string, path: string): Run[] {
  const runs: Run[] = []
  let definitions: readonly Definition[] = []
  let endsInRun = false
  for (const line of linesOf(text, path)) {
    endsInRun = !(typeof line.data === 'object' && line.data && 'measures' in line.data)
    if (!endsInRun) {
      definitions = parsed(MEASURES_LINE, line).measures
      continue
    }
    const { values, colors, accepted, ...run } = parsed(RUN_LINE, line)
    if (values.length !== definitions.length || colors.length !== definitions.length) {
      throw damaged(line.place, `the run does not have one value and colour for each of ${definitions.length} measures`)
    }
    runs.push({
      ...run,
      values: definitions.map((definition, index) => ({
        definition,
        value: values[index] ?? null,
        color: COLOR_OF.get(colors.charAt(index)) ?? 'grey',
        accepted: accepted.includes(index)
      }))
    })
  }
  if (!endsInRun) throw damaged(path, 'it ends before its last run')
  return runs
}

export function runLine({ values, ...run }: Run): string {
  return lineOf({
    ...{
      time: run.time,
      commit: run.commit,
      follows: run.follows,
      id: run.id,
      attempt: run.attempt === 1 ? null : run.attempt
    },
    values: values.map(({ value }) => value),
    colors: values.map(({ color }) => LETTERS[color]).join(''),
    accepted: values.flatMap(({ accepted }, index) => (accepted ? [index] : [])),
    url: run.url,
    commitUrl: run.commitUrl
  })
}

function measuresLine(run: Run): string {
  const measures = run.values.map(({ definition: { id, title, rules, scaled, dated, ...rest } }) => {
    const { icon, link, narrative, unit, precision, combine, pages } = rest
    const { better, green, orange, tolerances, gate } = rules
    const storedRules = { better, green, orange, tolerances, gate: gate ? null : false }
    return {
      id,
      title,
      icon,
      link,
      narrative,
      unit,
      scaled: scaled || null,
      precision,
      rules: storedRules,
      dated: dated || null,
      combine,
      pages
    }
  })
  return measures.length > 0 ? lineOf({ measures }) : '{"measures":[]}\n'
}

export function formatSegment(runs: readonly Run[]): string {
  let [text, defined] = ['', '']
  runs.forEach((run, index) => {
    const previous = runs[index - 1]?.values
    const isSame =
      previous?.length === run.values.length &&
      run.values.every((one, at) => one.definition === previous[at]?.definition)
    const line = isSame ? defined : measuresLine(run)
    text += (line === defined ? '' : line) + runLine(run)
    defined = line
  })
  return text
}

/** A full segment takes no newer runs, which bounds what each run rewrites. */
export function isFull(runs: readonly Run[]): boolean {
  return runs.length >= MOST_RUNS || runs.reduce((count, run) => count + run.values.length, 0) >= MOST_VALUES
}
