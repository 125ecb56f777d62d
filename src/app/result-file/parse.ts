import * as v from 'valibot'
import { groupBy } from '../../core/collections.js'
import { inListOrder } from '../../core/dates/order.js'
import { LIMITS } from '../../core/limits.js'
import { COMBINES, USUAL_LAYOUT, type Layout, type Measure } from '../../core/model.js'
import type { MeasuredSuite } from '../../core/suite.js'
import { Problem } from '../../core/problem.js'
import { COUNT, DATE, DEFINITION, describeIssue, FINITE, orNull, TIME } from '../../core/stored.js'
import { unpackItems } from './items.js'
import { RESULT_VERSION, type Origin } from './write.js'

export interface ResultFile extends Layout {
  readonly origin: Origin | null
  readonly strict: boolean
  readonly suites: readonly MeasuredSuite[]
}

const MOST_SUITES = 256
const SHA = v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/))
const upTo = (most: number): v.GenericSchema<unknown, number> => v.pipe(COUNT, v.maxValue(most))
const arrayOf = <Item>(item: v.GenericSchema<unknown, Item>, most: number): v.GenericSchema<unknown, Item[]> =>
  v.optional(v.pipe(v.array(item), v.maxLength(most)), [])

const FILE = v.object({
  name: v.string(),
  date: orNull(DATE),
  time: orNull(TIME),
  value: orNull(FINITE),
  type: orNull(v.string()),
  label: orNull(v.string())
})

// Colours, baselines and the conclusion are not read: they are worked out afresh.
const MEASURE = v.pipe(
  v.object({
    ...DEFINITION,
    value: v.nullable(FINITE),
    error: orNull(v.string()),
    suite: v.optional(v.string(), 'default'),
    addition: orNull(
      v.union([
        v.object({ kind: v.picklist(COMBINES) }),
        v.object({ kind: v.literal('weighted'), weight: v.pipe(FINITE, v.minValue(0)) })
      ])
    ),
    shares: arrayOf(v.object({ name: v.string(), value: FINITE }), 100_000),
    files: arrayOf(FILE, 100_000),
    otherIds: arrayOf(v.string(), 100),
    isRate: v.optional(v.boolean())
  }),
  v.check(
    ({ rules: { better, green, orange, tolerances } }) =>
      better !== null || ((green ?? orange) === null && tolerances.length === 0)
  )
)

const NOTE = v.object({ level: v.picklist(['info', 'warning']), text: v.string(), ofReading: v.optional(v.boolean()) })

const SUITE = v.object({
  name: v.string(),
  notes: arrayOf(NOTE, 10_000),
  broken: v.optional(v.boolean(), false),
  items: orNull(v.string())
})

const RESULT = v.object({
  measures: v.pipe(v.array(MEASURE), v.minLength(1), v.maxLength(LIMITS.measures)),
  suites: arrayOf(SUITE, MOST_SUITES),
  strict: v.optional(v.boolean(), false),
  title: orNull(v.string()),
  points: v.optional(v.pipe(upTo(100), v.minValue(1)), USUAL_LAYOUT.points),
  workingSet: v.optional(upTo(100), USUAL_LAYOUT.workingSet),
  origin: orNull(
    v.object({
      leg: v.string(),
      shard: orNull(v.string()),
      run: orNull(v.string()),
      attempt: COUNT,
      commit: orNull(v.string()),
      written: v.string(),
      checkout: orNull(v.object({ sha: SHA, parents: arrayOf(SHA, 100) }))
    })
  )
})

function measureOf({ error, files, ...rest }: v.InferOutput<typeof MEASURE>): Measure {
  const dated = files.flatMap(({ name, date, time, value, type, label }) =>
    date === null ? [] : [{ path: name, date, time, value, type: type ?? '', label: label ?? name, unread: false }]
  )
  return { ...rest, error: error === null ? null : new Problem(error), files: inListOrder(dated) }
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new Problem('it is not whole JSON, so it is no result file. Check what the job uploads.')
  }
}

/** A result file is data from anyone: all of it is checked, and none of it is quoted. */
export function parseResult(text: string): ResultFile {
  const data = jsonOf(text)
  const version = typeof data === 'object' && data && 'version' in data ? data.version : undefined
  if (typeof version === 'number' && version > RESULT_VERSION) {
    throw new Problem(
      `it has format version ${version}, and this release reads up to version ${RESULT_VERSION}. Update Sparkgate.`
    )
  }
  const parsed = v.safeParse(RESULT, data, { abortEarly: true })
  if (version !== RESULT_VERSION || !parsed.success) {
    const cause = parsed.success ? 'version is missing or not valid' : describeIssue(parsed.issues)
    throw new Problem(`it is not a Sparkgate result file: ${cause}. Check \`results\`.`)
  }
  const { measures, suites: named, ...rest } = parsed.output
  const suites = [...groupBy(measures, measure => measure.suite)].map(([suite, ofSuite]): MeasuredSuite => {
    const { notes = [], items = null, broken } = named.find(({ name }) => name === suite) ?? {}
    return {
      suite,
      measures: ofSuite.map(measureOf),
      items: unpackItems(items),
      notes: notes.filter(note => note.ofReading).slice(0, 20),
      isBroken: broken
    }
  })
  if (suites.length > MOST_SUITES) throw new Problem(`it has more than the limit of ${MOST_SUITES} suites.`)
  return { ...rest, suites }
}
