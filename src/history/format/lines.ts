import * as v from 'valibot'
import { Problem } from '../../core/problem.js'
import { describeIssue } from '../../core/stored.js'

export function damaged(place: string, cause: string): Problem {
  return new Problem(`${place} is damaged: ${cause}. Restore the file from an earlier copy, or mend it by hand.`)
}

export interface JsonLine {
  readonly data: unknown
  /** File and line. */
  readonly place: string
}

/** The JSON on each line of a history file. Git on Windows or an editor may have changed its line ends. */
export function linesOf(text: string, path: string): JsonLine[] {
  const lines = text.split(/\r\n?|\n/).flatMap((line, index) => {
    const place = `${path}:${index + 1}`
    try {
      return line.trim() ? [{ data: JSON.parse(line.trim()) as unknown, place }] : []
    } catch {
      throw damaged(place, 'the line is not whole JSON')
    }
  })
  if (lines.length === 0) throw damaged(path, 'it is empty')
  return lines
}

export function parsed<Output>(schema: v.GenericSchema<unknown, Output>, { data, place }: JsonLine): Output {
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (!result.success) throw damaged(place, describeIssue(result.issues))
  return result.output
}

/** A file that is one JSON value, perhaps spread over lines. */
export function parsedFile<Output>(schema: v.GenericSchema<unknown, Output>, text: string, path: string): Output {
  return parsed(schema, linesOf(text.replace(/[\r\n]/g, ' '), path)[0] as JsonLine)
}

export function withoutAbsent(fields: object): object {
  const present: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(fields) as [string, unknown][])
    if (value !== null && !(Array.isArray(value) && value.length === 0)) present[name] = value
  return present
}

/** One line, without the fields that are absent. A newer release's fields are written as they were. */
export function lineOf(fields: object, newer?: object): string {
  return `${JSON.stringify({ ...withoutAbsent(fields), ...newer })}\n`
}
