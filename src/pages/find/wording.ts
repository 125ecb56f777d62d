import { plainCharacters } from '../../core/numbers/digits.js'
import { figuresIn } from '../../core/numbers/parse.js'
import { unitNamed } from '../../core/numbers/units.js'
import { COST } from './cost.js'

const oneOf = (list: string): RegExp => new RegExp(`^(?:${list.replaceAll(' ', '|')})$`, 'i')

const MONTH = String.raw`(?:jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|märz|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(?:ust)?|sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)\b\.?`
const NAMED_DAY = String.raw`(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|january|february|march|april|june|july|august|(?:septem|octo|novem|decem)ber)\b`
const TIME = String.raw`\d\d?[:.]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m\b)?(?:Z| ?[-+]\d\d:?\d\d)?`
const DAY = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?/\d\d?/\d\d(?![\d/])|(?:19|20)\d\d-[WQ]?\d\d?\b`,
  String.raw`\d\d?(?:st|nd|rd|th|\.)?[ -]${MONTH}(?:,?[ -]\d{4}|-\d\d)?`,
  String.raw`${MONTH} (?:\d{4}|\d\d?(?:st|nd|rd|th)?\b(?:,? \d{4})?)`
].join('|')
const DATE = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:${DAY})(?:(?:T|,? | at | - )${TIME})?`
const HASH = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{6,}\b`
const VERSION = String.raw`v\d+(?:\.\d+)+|\d+\.\d\d?\.\d+(?:\.\d+)*`
const SERIAL = String.raw`(?:build|run|pipeline|release|sprint|week|epoch|revision|nightly)[ _-]?#?\d+|#\d+`

/** Dates, hashes, versions and serial numbers: they differ from run to run, and their digits are no amounts. */
export const STAMP = new RegExp(String.raw`(?<![a-z\d])(?:${DATE}|${NAMED_DAY}|${HASH}|${VERSION}|${SERIAL})`, 'gi')

/** These name a count ("Failed: 3"), but also tell how one item fared ("login failed 3 ms"). */
export const OUTCOME = oneOf(
  'pass(?:ed|ing)? fail(?:ed|ing|ure)? skip(?:ped)? pending flaky broken error(?:ed)? warn(?:ing)? success(?:ful)? succeeded ok ko info critical high medium low'
)
/** Words that rate a figure, and so may differ on the next page. */
export const VERDICT = oneOf(
  'good bad poor fair great excellent healthy unhealthy degraded stable unstable better worse improved regressed up down rose fell increased decreased faster slower above below yes no true false red green amber orange yellow'
)
/** Under these headers and keys, a number is a name. */
export const NUMBERED_KEY = /(?:^|[^a-z])(?:code|status|percentile|quantile|shard|port|year|version|id)$/i
export const FILLER = oneOf('a after an and are as at by for from has have in is it of on or out the to was were with')

/** As `plainCharacters`, but every character keeps its place. */
export function plainInPlace(text: string): string {
  return text.replaceAll('\r', '\n').replace(/[^\n\t -~]/g, character => plainCharacters(character) || ' ')
}

export function flat(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}

export function wordsOf(text: string): string[] {
  return text.match(/\p{L}[\p{L}\p{M}\d_]*/gu) ?? []
}

export function hasFigure(text: string): boolean {
  return !figuresIn(plainInPlace(text)).next().done
}

export function hasStamp(text: string): boolean {
  return text.search(STAMP) >= 0
}

/** The digits of "Shard 3" or "95th percentile" are part of a name; those of "Total (12)" or "3 files" are not. */
function holdsAmount(text: string): boolean {
  const plain = plainInPlace(text)
  const figures = [...figuresIn(plain)]
  return figures.some(({ start, end, unit }) => {
    const [before, after] = [plain.slice(0, start), plain.slice(end)]
    if (/^(?:st|nd|rd|th|xx|ile)\b|^ ?(?:percentile|pct|line)\b/i.test(after) || /[<>≤≥]=? ?$/.test(before))
      return false
    if (unit !== null && /\b(?:over|under|last|past|next|within|than) $/i.test(before)) return false
    const isCount = /^ \p{Ll}/u.test(after) || (start === 0 && figures.length > 1)
    return unit !== null || isCount || end - start > 5 || /(?: [([]|: ?)$/.test(before)
  })
}

/**
 * What it costs to rely on a text of the page as a name. Infinite when the next page will not have it.
 * `judgingCost` is for words such as "failed", which only their place shows to be a name or a status.
 */
export function costOfName(text: string, judgingCost: number = COST.outcome): number {
  const words = wordsOf(text)
  if (words.length === 0 || text.length > 200 || /[^\P{C}\s\u00ad\u200b]/u.test(text)) return Infinity
  if (hasStamp(text) || holdsAmount(text)) return Infinity
  if (words.every(word => VERDICT.test(word) || FILLER.test(word)) && text.length > 1) return judgingCost + 2
  // A unit changes with the figure: 900 ms becomes 1.2 s.
  if (unitNamed(text) && /^(?:[nµμum]?s|[kKMGT]i?B)$/.test(text)) return COST.doubtful
  if (words.every(word => OUTCOME.test(word))) return judgingCost
  return (hasFigure(text) ? COST.numberedName : 0) + (words.length > 8 ? 1 : 0)
}

/** The ways to name a text by a part of it: its first words before any amount, and else all of it. */
export function phrasesOf(text: string): string[] {
  const plain = plainInPlace(text).replace(STAMP, stamp => '\n'.repeat(stamp.length))
  const cuts = [...figuresIn(plain), ...[...plain.matchAll(/\s{2,}|\n/g)].map(spanOf)].sort((a, b) => a.start - b.start)
  const parts = [{ start: 0, end: 0 }, ...cuts].map(({ end }, index) => text.slice(end, cuts[index]?.start))
  const first = parts
    .map(part => withoutMarks(withoutStatus(part.trim())))
    .find(part => wordsOf(part).some(word => !FILLER.test(word)))
  const whole = isDecorated(text.trim()) || /\d{3}/.test(text) ? '' : text.trim()
  return [...new Set([first ?? '', whole])].filter(phrase => phrase && !phrase.includes('\n'))
}

export function spanOf(match: RegExpExecArray): { start: number; end: number } {
  return { start: match.index, end: match.index + match[0].length }
}

export function isJudgingWord(word: string): boolean {
  return OUTCOME.test(word) || VERDICT.test(word)
}

/** "api: passed", "api failed with" and "FAIL api" are named by "api"; "Tests passed" is a name as it stands. */
function withoutStatus(text: string): string {
  const [, name, last = ''] = /^(.*[\p{L}\d])(?: ?[:([—] ?| - | (?=\p{Lu}+\W*$))(\p{L}+)\W*$/u.exec(text) ?? []
  const [, first = '', rest] = /^\W*(\p{Lu}+)[\]:]? +(.+)$/u.exec(text) ?? []
  const [, subject, verb = '', linking = 'with'] = /^(.+?) (\p{Ll}+ed)(?: (\p{Ll}+))?$/u.exec(text) ?? []
  const isClause =
    isJudgingWord(verb) && FILLER.test(linking) && !(/(?:^| )\p{L}+s$/u.test(subject ?? '') && text.endsWith(verb))
  return (isClause ? subject : isJudgingWord(last) ? name : isJudgingWord(first) ? rest : undefined) ?? text
}

const withoutMarks = (text: string): string => text.replace(/^[^\p{L}\d/]+|[^\p{L}\p{M}\d]+$/gu, '')

/** Whether a name comes with a tick, a cross or a word that tells how it fared. */
export function isDecorated(text: string): boolean {
  return /[\p{Extended_Pictographic}✓✗✘●▲▼]/u.test(text.replace(/[©®™]/g, '')) || withoutStatus(text) !== text
}
