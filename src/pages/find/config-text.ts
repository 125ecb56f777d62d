import { Document, type YAMLMap } from 'yaml'
import { quote } from '../../core/problem.js'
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

/** A page's control characters must not reach the terminal, or end a comment. */
const printable = (name: string): string => quote(name.replace(/[\p{C}\u2028\u2029]/gu, ' ') || 'no label')

export function ambiguityOf({ rivals, unlisted }: FoundPlaces): string {
  const names = rivals.map(printable).join(', ') + (unlisted > 0 ? ', and perhaps more' : '')
  return `Several figures fit about equally: ${names}. This config reads the first. Say which you mean with --label.`
}

function describeOther({ keys, name, isPositional }: FoundPlace): string[] {
  const lines = new Document(inOrder(keys)).toString(STYLE).trimEnd().split('\n')
  return ['', `# ${printable(name)}${isPositional ? ', partly by position' : ''}`, ...lines.map(line => `  ${line}`)]
}

const asComment = (lines: readonly string[]): string => lines.map(line => (line ? ` ${line}` : ' ')).join('\n')

/** A whole config that reads the first place, with the others as comments. */
export function configText(file: string, found: FoundPlaces): string {
  const {
    places: [best, ...others],
    unlisted,
    rivals
  } = found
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
  if (rivals.length > 0) document.commentBefore = asComment([ambiguityOf(found)])
  if (elsewhere.length > 0) document.comment = asComment(elsewhere)
  return document.toString(STYLE)
}
