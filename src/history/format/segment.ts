import * as v from 'valibot'
import { COLORS, type Color, type Definition, type Run } from '../../core/model.js'
import { COUNT, FINITE, LINK, orNull } from '../../core/stored.js'
import { parseDefinitions, storedDefinition } from './definitions.js'
import { damaged, lineOf, linesOf, parsed, type JsonLine } from './lines.js'
import { amongNewerLines, isObject, newerOf, unknownFields, withNewer, type StoredFields } from './newer.js'

const MOST_RUNS = 100
const MOST_VALUES = 20_000

const LETTERS: Readonly<Record<Color, string>> = { red: 'r', orange: 'o', green: 'g', blue: 'b', grey: '-' }
const COLOR_OF = new Map(COLORS.map(color => [LETTERS[color], color]))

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

function parseRun(line: JsonLine, definitions: readonly Definition[]): Run {
  const { values, colors, accepted, ...run } = parsed(RUN_LINE, line)
  if (values.length !== definitions.length || colors.length !== definitions.length) {
    throw damaged(line.place, `the run does not have one value and colour for each of ${definitions.length} measures`)
  }
  return {
    ...run,
    values: definitions.map((definition, index) => ({
      definition,
      value: values[index] ?? null,
      color: COLOR_OF.get(colors.charAt(index)) ?? 'grey',
      accepted: accepted.includes(index)
    }))
  }
}

/** The runs of one segment file. A line that defines the measures holds for the run lines after it. */
export function parseSegment(text: string, path: string): Run[] {
  const runs: Run[] = []
  let definitions: readonly Definition[] = []
  let heading: StoredFields | undefined
  let unknownLines: unknown[] = []
  let endsInRun = false
  for (const line of linesOf(text, path)) {
    const { data } = line
    if (isObject(data) && 'measures' in data) {
      definitions = parseDefinitions(line)
      heading = unknownFields(data, { measures: true })
      endsInRun = false
    } else if (isObject(data) && !('values' in data || 'colors' in data)) {
      unknownLines.push(data)
    } else {
      const fields = unknownFields(data, RUN_LINE.entries)
      runs.push(withNewer(parseRun(line, definitions), { fields, heading, before: unknownLines }))
      unknownLines = []
      endsInRun = true
    }
  }
  const last = runs.pop()
  if (!endsInRun || !last) throw damaged(path, 'it ends before its last run')
  return [...runs, withNewer(last, { after: unknownLines })]
}

export function runLine(run: Run): string {
  const { time, commit, follows, id, attempt, values, url, commitUrl } = run
  const known = {
    ...{ time, commit, follows, id, attempt: attempt === 1 ? null : attempt },
    values: values.map(({ value }) => value),
    colors: values.map(({ color }) => LETTERS[color]).join(''),
    accepted: values.flatMap(({ accepted }, index) => (accepted ? [index] : [])),
    ...{ url, commitUrl }
  }
  return lineOf(known, newerOf(run).fields)
}

function measuresLine(run: Run): string {
  const measures = run.values.map(({ definition }) => storedDefinition(definition))
  return `${JSON.stringify({ measures, ...newerOf(run).heading })}\n`
}

export function formatSegment(runs: readonly Run[]): string {
  let [text, defined] = ['', '']
  runs.forEach((run, index) => {
    const previous = runs[index - 1]?.values
    const isSame =
      previous?.length === run.values.length &&
      run.values.every((one, at) => one.definition === previous[at]?.definition)
    const line = isSame ? defined : measuresLine(run)
    text += amongNewerLines(run, (line === defined ? '' : line) + runLine(run))
    defined = line
  })
  return text
}

/** A full segment takes no newer runs, which bounds what each run rewrites. */
export function isFull(runs: readonly Run[]): boolean {
  return runs.length >= MOST_RUNS || runs.reduce((count, run) => count + run.values.length, 0) >= MOST_VALUES
}
