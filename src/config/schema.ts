import * as v from 'valibot'
import { COMBINES } from '../core/model.js'
import { compileSelector } from '../pages/tree/selector.js'
import { Problem } from '../core/problem.js'
import { didYouMean } from '../core/spelling.js'
import type { PickRule } from '../pages/types.js'
import { amountOf, linkOf, NO, patternOf, toleranceOf, wholeNumberOf, YES } from './values.js'

// Each key is a shape, which the JSON Schema shows to editors, and a conversion, which may throw a Problem.
type Key<Output> = v.GenericSchema<unknown, Output>

const TEXT = v.union([v.string(), v.number()], 'it must be a single value. If it holds brackets, put it in quotes.')
const TEXTS = v.union([TEXT, v.array(TEXT)], 'it must be a single value or a list of them.')
const PICKS = ['single', 'first', 'last', 'count', ...COMBINES] as const
const SPELLINGS = [...YES, ...NO].flatMap(word => [word, word.toUpperCase(), word.replace(/^./, c => c.toUpperCase())])

function scalar<Output>(description: string, convert: (text: string) => Output): Key<Output> {
  return v.pipe(
    TEXT,
    v.description(description),
    v.transform(input => convert(String(input)))
  )
}

function list<Output>(description: string, convert: (text: string) => Output): Key<Output[]> {
  return v.pipe(
    TEXTS,
    v.description(description),
    v.transform(input => [input].flat().map(item => convert(String(item))))
  )
}

function notOneOf(input: unknown, choices: readonly string[]): string {
  return `it must be one of ${choices.join(', ')}.${typeof input === 'string' ? didYouMean(input, choices) : ''}`
}

function choice<const Choice extends string>(description: string, choices: readonly Choice[]): Key<Choice> {
  return v.pipe(
    v.picklist(choices, ({ input }) => notOneOf(input, choices)),
    v.description(description)
  )
}

function flag(description: string): Key<boolean> {
  return v.pipe(
    v.union([v.boolean(), v.picklist(SPELLINGS)], 'it must be true or false.'),
    v.description(description),
    v.transform(input => YES.includes(String(input).toLowerCase()))
  )
}

const text = (description: string): Key<string> => scalar(description, input => input)
const whole = (description: string, least: number, most: number): Key<number> =>
  scalar(description, input => wholeNumberOf(input, least, most))

function pickOf(input: string): PickRule {
  const pick = PICKS.find(known => known === input)
  if (pick) return pick
  if (/^[1-9]\d*$/.test(input)) return Number(input)
  throw new Problem(notOneOf(input, [...PICKS, 'or a position from 1']))
}

function selectorOf(input: string): string {
  compileSelector(input, { xml: false, quirks: false })
  return input
}

function globOf(input: string): string {
  if (input.trim() === '') throw new Problem('a file name is empty.')
  return input.trim()
}

export const READING_KEYS = {
  select: scalar('CSS selector. With other keys, it narrows where they look.', selectorOf),
  attribute: text('Read this attribute instead of the text.'),
  row: text("A table row, by the text of one of its cells, or 'first' or 'last'."),
  column: text('A table column, by its header.'),
  label: text('The visible text that the number belongs to.'),
  match: scalar('Regular expression on the text: group 1, else the whole match.', patternOf),
  json: text('JSONPath (RFC 9535) into a JSON file, or into the selected script or attribute.'),
  pick: scalar(`Which of the matches: ${PICKS.join(', ')}, or a position from 1.`, pickOf),
  default: scalar('The value when nothing matches in a file that was read.', amountOf),
  optional: flag('No file or no match gives a grey measure instead of an error.'),
  decimal: choice('The decimal mark, where the page leaves it open.', ['.', ',']),
  each: text("A column's header: one measure for each row."),
  unit: text('Shown after the value. Times and sizes are converted to it.')
}

export const SOURCE_KEYS = {
  files: list('The pages to read: a glob, or a list of them.', globOf),
  size: choice('The figure is the size of `files`, and each file is a row.', ['raw', 'gzip', 'brotli']),
  by: text("A column's header: name the rows behind the figure."),
  formula: text('Arithmetic over the names in `values`.'),
  dated: flag('The file names hold test type, date and time.'),
  'date-order': choice('How to read a date such as 03-06-2016.', ['dmy', 'mdy'])
}

const SETTING_KEYS = {
  title: text('The name shown.'),
  icon: text('An emoji shown before the title.'),
  link: scalar('Where the title leads: http, https or relative.', linkOf),
  narrative: text('What the measure means, shown in its fold.'),
  precision: whole('Digits after the decimal point.', 0, 20),
  better: choice('Which way is better.', ['higher', 'lower']),
  green: scalar('Inclusive bound of green.', amountOf),
  orange: scalar('Inclusive bound of orange. Beyond it is red.', amountOf),
  tolerance: list('How much worse than the baseline it may get: 0.5, 20ms, 5%, noise or runner-noise.', toleranceOf),
  gate: flag('With false, it is coloured as usual and never fails the step.'),
  combine: choice('How the values of several files or shards make one.', COMBINES)
}

export const MEASURE_KEYS = { ...SOURCE_KEYS, ...READING_KEYS, ...SETTING_KEYS }

const REPORT_KEYS = {
  files: SOURCE_KEYS.files,
  name: text('Goes before the ids of its measures, as in api/coverage.lines.'),
  optional: flag('It may be missing. Its items are then carried forward from the baseline.'),
  retries: flag('Repeated testcases are attempts of one test.')
}

export function reportKeys(formats: readonly string[]): typeof REPORT_KEYS & { format: Key<string> } {
  return { ...REPORT_KEYS, format: choice('The format, where it is not to be recognised from the content.', formats) }
}

export const TOP_KEYS = {
  $schema: text('For editors.'),
  title: text('Shown above the summary.'),
  strict: flag('A rule that could not be applied fails the step.'),
  ignore: list('Globs of source files that coverage and findings leave out.', globOf),
  points: whole('Length of a sparkline, this run included.', 1, 100),
  'working-set': whole('Runs listed before "older runs" folds the rest.', 0, 100)
}

const closed = (keys: v.ObjectEntries): v.GenericSchema => v.partial(v.strictObject(keys))

/** The whole config, from which the JSON Schema is generated. */
export function configSchema(formats: readonly string[]): v.GenericSchema {
  const values = v.pipe(v.record(v.string(), closed(READING_KEYS)), v.description('Named readings for `formula`.'))
  const report = v.union([v.string(), closed(reportKeys(formats))])
  return closed({
    ...TOP_KEYS,
    reports: v.pipe(v.union([report, v.array(report)]), v.description('Reports of known formats.')),
    measures: v.pipe(
      v.record(v.string(), v.nullable(closed({ ...MEASURE_KEYS, values }))),
      v.description('By id. With `files`, a measure from any page; without, rules for measures that reports give.')
    )
  })
}
