import { FAMILIES, rankOf } from '../core/families.js'
import { didYouMean } from '../core/spelling.js'
import { MEASURE_KEYS, TOP_KEYS } from './schema.js'
import { isMapping, type YamlNode } from './yaml-node.js'

// What to write in place of a slip. Each hint is one or two whole sentences.

/** Words that other tools use for our keys. */
const SYNONYMS: readonly [words: RegExp, key: string][] = [
  [/^(?:thresholds?|limit|target|budget|goal|bound|red|fail(?:-?(?:under|below|above|over))?)$/, 'green'],
  [/^(?:warn(?:ing)?|yellow|amber)$/, 'orange'],
  [/^(?:delta|drop|max-?(?:drop|decrease|increase)|alert-threshold)$/, 'tolerance'],
  [/^(?:paths?|page|glob|report|source)$/, 'files'],
  [/^(?:css|selector)$/, 'select'],
  [/^(?:regexp?|pattern)$/, 'match'],
  [/^json-?path$/, 'json'],
  [/^direction$/, 'better'],
  [/^name$/, 'title'],
  [/^description$/, 'narrative'],
  [/^excludes?$/, 'ignore'],
  [/^(?:metrics|rules|thresholds|gates|checks)$/, 'measures']
]
const INPUTS = ['fail-on', 'suite', 'history-branch', 'comment', 'wait', 'against', 'attach', 'details', 'shard']
const MOST_KEYS_LISTED = 8

const isKnownId = (id: string): boolean => rankOf(id) !== rankOf('')

/** A scalar as it was typed, or a stand-in for anything else. */
const typed = ({ value }: YamlNode): string => (typeof value === 'string' && value ? value : '80')

/** For `coverage.lines: 80`, and for `green:80` alone on its line. */
export function hintForBareValue(id: string, value: string): string {
  const [, key, rest] = /^([a-z-]+):(\S+)/.exec(value) ?? []
  if (key) return `a space must follow the colon. Write \`${key}: ${rest}\`.`
  const keys = /^[<>=\s]*[-.\d]/.test(value) ? `green: ${value.replace(/^[<>=\s]+/, '')}` : `files: ${value}`
  return `a measure takes keys, not a bare value. Write \`${id}: { ${keys} }\`.`
}

/** Inside braces YAML reads `green:80` as one key, and ends a value at its comma. */
function hintForPunctuation(key: string, before: [string, YamlNode] | undefined): string | undefined {
  const [, name, value] = /^([a-z-]+)\s*[:=]\s*(\S.*)$/.exec(key) ?? []
  if (name) return `A colon and a space must follow the key. Write \`${name}: ${value}\`.`
  if (!before || !/^\d/.test(key) || !/\d$/.test(typed(before[1]))) return undefined
  const mark = /^\d{3}(?!\d)/.test(key) && !/^-?0$/.test(typed(before[1])) ? '' : '.'
  return `A comma ends a value inside braces. Write \`${before[0]}: ${typed(before[1])}${mark}${key}\`.`
}

function hintForOtherPlace(key: string, entry: YamlNode, path: string): string | undefined {
  const id = `${path.replace(/^measures\./, '')}.${key}`
  if (isKnownId(id)) return `Write the id in one piece: \`${id}: { green: ${typed(entry)} }\`.`
  if (INPUTS.includes(key)) return 'It is an input of the action: set it under `with` in the workflow.'
  if (path !== '')
    return Object.hasOwn(TOP_KEYS, key) ? 'It belongs at the top of the config, not indented.' : undefined
  if (Object.hasOwn(MEASURE_KEYS, key)) return 'It belongs to one measure, under `measures` and an id.'
  if (FAMILIES.some(family => family === key)) return `Rules go under \`measures\`, by ids that start with "${key}.".`
  if (!/[./*]/.test(key) && !(isMapping(entry.value) && entry.value.has('files'))) return undefined
  return `A measure goes under \`measures\`: write \`measures: { ${key}: { green: ${typed(entry)} } }\`.`
}

function hintForOtherWord(key: string, entry: YamlNode, known: readonly string[]): string | undefined {
  const word = key.toLowerCase().replaceAll('_', '-')
  const [, end] = /^(min|max)(?:imum)?$/.exec(word) ?? []
  if (end && known.includes('green')) {
    return `Write \`green: ${typed(entry)}\` and \`better: ${end === 'min' ? 'higher' : 'lower'}\`.`
  }
  const [, ours] = SYNONYMS.find(([words, name]) => words.test(word) && known.includes(name)) ?? []
  return ours && `Did you mean "${ours}"?`
}

/** For a key that is none of the `known` ones of the mapping at `path`. */
export function hintForKey(
  key: string,
  mapping: ReadonlyMap<string, YamlNode>,
  path: string,
  known: readonly string[]
): string {
  const entries = [...mapping]
  const index = entries.findIndex(([name]) => name === key)
  const [, entry] = entries[index] as [string, YamlNode]
  const hint =
    hintForPunctuation(key, entries[index - 1]) ??
    hintForOtherWord(key, entry, known) ??
    hintForOtherPlace(key, entry, path) ??
    didYouMean(key, known).trim()
  if (hint) return hint
  return known.length <= MOST_KEYS_LISTED
    ? `The keys here are ${known.join(', ')}.`
    : 'A measure is read with keys such as `files` and `label`, and judged by `green`, `orange` and `tolerance`.'
}
