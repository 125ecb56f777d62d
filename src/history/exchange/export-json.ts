import * as v from 'valibot'
import { cached, groupBy } from '../../core/collections.js'
import { POINT_LINE } from '../format/points.js'
import { RUN } from '../format/segment.js'
import { definitionOf } from '../../core/measure.js'
import { COLORS, type Definition, type Run } from '../../core/model.js'
import { Problem } from '../../core/problem.js'
import { COUNT, DEFINITION, describeIssue, FINITE, orNull } from '../../core/stored.js'
import { checkItemFile, type WholeSeries } from '../edit/whole-series.js'

export const EXPORT_FORMAT = 'sparkgate-export'
const VERSION = 1

const NAME = v.pipe(v.string(), v.nonEmpty())
const VALUE = v.object({
  measure: NAME,
  value: orNull(FINITE),
  color: v.picklist(COLORS),
  accepted: v.optional(v.boolean(), false),
  definition: COUNT
})
const SERIES = v.object({
  suite: v.string(),
  branch: v.string(),
  definitions: v.array(v.object(DEFINITION)),
  runs: v.array(v.object({ ...RUN, values: v.pipe(v.array(VALUE), v.nonEmpty()) })),
  points: v.array(v.object({ measure: NAME, ...POINT_LINE.entries })),
  items: v.optional(v.array(v.object({ file: v.string(), text: v.string() })), [])
})
const EXPORT = v.object({ series: v.array(SERIES) })

export const exportedDefinition = (stored: Definition): Definition => ({
  ...definitionOf(stored),
  shards: stored.shards
})

function* jsonList(name: string, entries: Iterable<unknown>): Generator<string> {
  let separator = '\n'
  yield `,\n"${name}":[`
  for (const entry of entries) {
    yield separator + JSON.stringify(entry)
    separator = ',\n'
  }
  yield '\n]'
}

function* seriesJson({ key, runs, points, items }: WholeSeries): Generator<string> {
  const [byIdentity, byText] = [new Map<Definition, number>(), new Map<string, number>()]
  const indexOf = (definition: Definition): number =>
    cached(byIdentity, definition, () =>
      cached(byText, JSON.stringify(exportedDefinition(definition)), () => byText.size)
    )
  const exported = runs.map(({ time, commit, follows, id, attempt, url, commitUrl, values }) => {
    const all = values.map(({ definition, value, color, accepted }) => ({
      measure: definition.id,
      value,
      color,
      accepted: accepted || undefined,
      definition: indexOf(definition)
    }))
    return { time, commit, follows, id, attempt, url, commitUrl, values: all }
  })
  const dated = [...points].flatMap(([measure, all]) => all.map(point => ({ measure, ...point })))
  yield `{"suite":${JSON.stringify(key.suite)},"branch":${JSON.stringify(key.branch)}`
  yield* jsonList('runs', exported)
  yield* jsonList('points', dated)
  const files = [...items].map(([file, text]) => ({ file, text }))
  if (files.length > 0) yield* jsonList('items', files)
  yield `,\n"definitions":[${[...byText.keys()].map(text => `\n${text}`).join(',')}\n]}`
}

/** One JSON document in pieces, with a run on each line. */
export function* exportJson(history: readonly WholeSeries[]): Generator<string> {
  yield `{"format":"${EXPORT_FORMAT}","version":${VERSION},"series":[\n`
  for (const [index, contents] of history.entries()) {
    if (index > 0) yield ',\n'
    yield* seriesJson(contents)
  }
  yield '\n]}\n'
}

function contentsOf(series: v.InferOutput<typeof SERIES>, place: number): WholeSeries {
  const { suite, branch, definitions, runs, points } = series
  const whole = runs.map((run, index): Run => {
    const seen = new Set<string>()
    const values = run.values.map(({ measure, value, color, accepted, definition: at }) => {
      const definition = definitions[at]
      if (definition?.id !== measure || seen.has(measure))
        throw new Problem(
          `series.${place}.runs.${index} has a measure twice, or with another's definition. Export it again.`
        )
      seen.add(measure)
      return { definition, value, color, accepted }
    })
    return { ...run, values }
  })
  for (const { file, text } of series.items) checkItemFile(file, text)
  const items = new Map(series.items.map(({ file, text }) => [file, text]))
  return { key: { suite, branch }, runs: whole, points: groupBy(points, point => point.measure), items }
}

export function importJson(data: { readonly version?: unknown }): WholeSeries[] {
  if (data.version !== VERSION)
    throw new Problem(`this release reads exports of version ${VERSION} only. Update Sparkgate.`)
  return checked(EXPORT, data).series.map(contentsOf)
}

export function checked<Output>(schema: v.GenericSchema<unknown, Output>, data: unknown): Output {
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (!result.success) throw new Problem(`${describeIssue(result.issues)}. Export it again.`)
  return result.output
}
