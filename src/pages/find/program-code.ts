import type { Element } from 'domhandler'
import { endOfJson, startsAsJson } from '../keys/json.js'
import { lineageOf } from './selectors.js'

const CONTROL_FLOW = /\bfunction\b[\s\w$*]*\(|=>|\b(?:if|for|while|switch|catch)\s*\(/
const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'/g
/** A template puts its data on a line of its own, or on `window`. A library's constants stand in the midst of code. */
const DATA_STATEMENT =
  /(?:^[ \t]*(?:(?:var|let|const)\s+)?[\w$.]{4,60}|\bwindow\.[\w$]{4,60})(?:\["\w+"\])?\s*=\s*(?=\[?\s*\{\s*"|\[\s*\[)/gm

/** Names that set up a chart or a widget. */
export const SETTING =
  /width|height|radius|opacity|padding|margin|font|tension|z-?index|delay|timeout|interval|page(?:size|length)/i

const LISTING = /(?:^|[\s_-])(?:code|source|snippet|highlight|prettyprint|hljs|language)(?:$|[\s_-])/i

/** Whether a figure stands in source code that the report quotes. `before` is the text that leads up to it. */
export function isInListing(element: Element, before: string): boolean {
  const lineage = lineageOf(element).slice(0, 5)
  const isPreformatted = lineage.some(({ name }) => name === 'pre' || name === 'code')
  const isListing = isPreformatted && lineage.some(({ attribs }) => LISTING.test(attribs.class ?? ''))
  return isListing && /(?:[=([,<>+*/%&|]|\breturn|\bcase)\s*$/.test(before)
}

export function isProgram(script: string): boolean {
  return !startsAsJson(script) && CONTROL_FLOW.test(script) && CONTROL_FLOW.test(script.replace(STRING, '""'))
}

/** The statements of a script that hold a report's data. */
export function withoutProgram(script: string): string {
  if (!isProgram(script)) return script
  const statements: string[] = []
  const next = new RegExp(DATA_STATEMENT)
  for (let found = next.exec(script); found; found = next.exec(script)) {
    const end = endOfJson(script, next.lastIndex)
    if (end < 0) break
    statements.push(script.slice(found.index, (next.lastIndex = end)))
  }
  return statements.join('\n')
}
