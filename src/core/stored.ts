import * as v from 'valibot'
import { isSafeLink } from './link.js'
import { NO_RULES } from './measure.js'
import { COMBINES, type Definition } from './model.js'

// The shapes that history files and result files share.

export const FINITE = v.pipe(v.number(), v.finite())
export const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
export const DATE = v.pipe(v.string(), v.regex(/^\d{4}-\d\d-\d\d$/))
export const TIME = v.pipe(v.string(), v.regex(/^\d\d:\d\d(?::\d\d)?$/))
export const LINK = v.pipe(v.string(), v.check(isSafeLink))

export function orNull<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output | null> {
  return v.nullish(schema, null)
}

const AMOUNT = v.pipe(FINITE, v.minValue(0))
export const TOLERANCE = v.variant('kind', [
  v.object({ kind: v.literal('absolute'), amount: AMOUNT }),
  v.object({ kind: v.literal('relative'), percent: AMOUNT }),
  v.object({ kind: v.literal('noise'), runner: v.optional(v.literal(true)) })
])

export const RULES = v.object({
  better: orNull(v.picklist(['higher', 'lower'])),
  green: orNull(FINITE),
  orange: orNull(FINITE),
  tolerances: v.optional(v.pipe(v.array(TOLERANCE), v.maxLength(100)), []),
  gate: v.optional(v.boolean(), true)
})

export const DEFINITION = {
  id: v.pipe(v.string(), v.nonEmpty()),
  title: v.string(),
  icon: orNull(v.string()),
  link: orNull(LINK),
  narrative: orNull(v.string()),
  unit: orNull(v.string()),
  scaled: v.optional(v.boolean(), false),
  precision: orNull(v.pipe(COUNT, v.maxValue(20))),
  rules: v.optional(RULES, NO_RULES as v.InferInput<typeof RULES>),
  dated: v.optional(v.boolean(), false),
  combine: orNull(v.picklist(COMBINES)),
  pages: v.optional(v.array(v.string()), []),
  shards: v.optional(COUNT)
} satisfies Record<keyof Definition, v.GenericSchema>

/** Which field of a stored value is wrong. It never quotes the value. */
export function describeIssue([issue]: readonly [v.BaseIssue<unknown>, ...unknown[]]): string {
  const path = v.getDotPath(issue)
  return path ? `${path.slice(0, 100)} is missing or not valid` : 'it is not of the expected shape'
}
