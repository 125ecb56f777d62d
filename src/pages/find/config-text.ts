import { Document, type YAMLMap } from 'yaml'
import type { Keys } from './candidate.js'
import type { FoundPlace, FoundPlaces } from './search.js'
import { FILLER, wordsOf } from './wording.js'

const KEY_ORDER = ['select', 'row', 'column', 'label', 'attribute', 'json', 'match', 'pick', 'decimal', 'unit'] as const
const STYLE = { lineWidth: 0, singleQuote: true, blockQuote: false } as const
const POSITIONAL = 'It goes partly by position, for want of a name: check it if the page changes its order.'

function inOrder(keys: Keys): Record<string, unknown> {
  return Object.fromEntries(KEY_ORDER.flatMap(key => (keys[key] === undefined ? [] : [[key, keys[key]]])))
}

/** An id made of the words that the reading goes by. */
function idOf({ row, column, label, json, match, attribute, select }: Keys): string {
  const sources = [
    [/^(?:first|last)$/.test(row ?? '') ? '' : row, column, label].join(' '),
    json?.replace(/\?@\S* ==|&& @\S* ==/g, ''),
    match?.replace(/\\[a-zA-Z]|\[[^\]]*\]|\(\?:[^()]*\)|\?/g, found => (found === '?' ? '' : ' ')),
    attribute?.replace(/^data-/, ''),
    select?.replace(/:[a-z-]+|(?:^|[ (])[a-z]+\d?(?=[.:[#])|\[[\w-]+=/g, ' ')
  ]
  const words = sources
    .map(text => wordsOf(text ?? '').filter(word => !FILLER.test(word)))
    .find(some => some.length > 0)
  return [...new Set(words?.map(word => word.toLowerCase()))].slice(-4).join('-').slice(0, 60) || 'figure'
}

function describeOther({ keys, isPositional }: FoundPlace): string[] {
  const lines = new Document(inOrder(keys)).toString(STYLE).trimEnd().split('\n')
  return ['', ...(isPositional ? ['Partly by position:'] : []), ...lines.map(line => `  ${line}`)]
}

const asComment = (lines: readonly string[]): string => lines.map(line => (line ? ` ${line}` : ' ')).join('\n')

/** A whole config that reads the first place, with the others as comments. */
export function configText(file: string, { places: [best, ...others], unlisted }: FoundPlaces): string {
  const id = idOf(best.keys)
  const document = new Document({ measures: { [id]: { files: file, ...inOrder(best.keys) } } })
  const measures = document.get('measures') as YAMLMap
  measures.commentBefore = asComment([
    `Reads ${best.value}${best.keys.unit ? ` (${best.keys.unit})` : ''} from this page. Add green, orange or tolerance to judge it.`,
    ...(best.isPositional ? [POSITIONAL] : [])
  ])
  const elsewhere = [
    ...(others.length > 0
      ? ['The number also stands elsewhere. If you meant one of these, put its keys under `files`.']
      : []),
    ...others.flatMap(describeOther),
    ...(unlisted > 0 ? ['', `It stands in ${unlisted} more ${unlisted === 1 ? 'place' : 'places'}.`] : [])
  ]
  if (elsewhere.length > 0) document.comment = asComment(elsewhere)
  return document.toString(STYLE)
}
