import { quote } from '../../core/problem.js'
import { jsonInScript, jsonMatches, parseJson } from '../keys/json.js'
import { locate } from '../keys/locate.js'
import type { Match } from '../keys/match.js'
import { unlessRefused } from '../keys/refusal.js'
import type { Page } from '../tree/page.js'
import type { Doubt, Reading } from '../types.js'
import { escapeForPattern } from './sought.js'

const HIDDEN_PARTS = '[hidden], [style*="none"], [style*="hidden"]'

const orNone = async <Item>(find: () => Item[] | Promise<Item[]>): Promise<Item[]> => (await unlessRefused(find)) ?? []

const matchesOf = (page: Page, reading: Reading): Promise<Match[]> =>
  orNone(async () => [...(await locate(page, reading)).matches])

/** The texts that `json` takes for data. */
async function dataTexts(page: Page, { select, attribute }: Reading): Promise<string[]> {
  if (select === undefined) return [page.source]
  return (await matchesOf(page, { select, attribute })).map(({ text }) => text)
}

/** A script may hold a path's keys in code that is no JSON, beside other data that is. */
export async function doubtOfUnparsedData(page: Page, reading: Reading): Promise<Doubt | undefined> {
  if (reading.select === undefined) return undefined
  const texts = await dataTexts(page, reading)
  if (texts.length === 0 && /^script\b[^ >]*$/.test(reading.select)) {
    return { cause: 'the page has no such script, so there is no data to look in. Check `select`.', isSure: true }
  }
  const parsed = JSON.stringify(await Promise.all(texts.map(text => orNone(() => jsonInScript(text)))))
  const keys = [...(reading.json ?? '').matchAll(/\.([\p{L}_][\p{L}\d_]*)|\[['"]([^'"]+)['"]\]/gu)]
  const isUnparsed = (key: string): boolean => {
    const asKey = new RegExp(String.raw`(?<![\w$])${escapeForPattern(key)}\\?["']?\s*:`)
    return !parsed.includes(`${JSON.stringify(key)}:`) && texts.some(text => asKey.test(text))
  }
  const lost = keys.map(([, plain, quoted]) => plain ?? quoted ?? '').find(isUnparsed)
  if (lost === undefined) return undefined
  return {
    cause: `"${lost}" stands in a part of the script that is code, not JSON. Read it with \`match\`.`,
    isSure: true
  }
}

/** `:contains()`, classes and attribute values, in any letter case. */
function caselessSelector(selector: string): string {
  return selector.replace(
    /:contains\(|"[^"]*"|'[^']*'|\[[^\]]*\]|([.#])([\w-]+)(?![\w\\-])/g,
    (part, sign?: string, name?: string) => {
      if (sign) return sign === '#' ? `[id="${name}" i]` : `[class~="${name}" i]`
      if (part === ':contains(') return ':icontains('
      return /^\[.*=.*(?<! [is])\]$/.test(part) ? part.replace(/\]$/, ' i]') : part
    }
  )
}

async function inOtherCase(page: Page, reading: Reading): Promise<Match[]> {
  const { select, match, json } = reading
  if (json !== undefined && !match) {
    if (json === json.toLowerCase() && !json.includes('==')) return []
    const parse = select === undefined ? (text: string): unknown[] => [parseJson(text)] : jsonInScript
    const texts = await dataTexts(page, reading)
    const documents = await Promise.all(texts.map(text => orNone(() => parse(text.toLowerCase()))))
    return orNone(() => jsonMatches(documents.flat(), json.toLowerCase()))
  }
  if (select === undefined && !match) return []
  // Only whole words count: `match: ERROR` does not mean the "0 errors" of a clean log.
  const word = match && new RegExp(`(?<![a-z])(?:${match.source})(?![a-z])`, match.flags.replace(/i|$/, 'i'))
  return matchesOf(page, { ...reading, select: select && caselessSelector(select), match: word })
}

async function inHiddenPart(page: Page, reading: Reading): Promise<Match[]> {
  const { select, label, match, row, column } = reading
  if (page.kind !== 'html' || (select ?? row ?? column) !== undefined || (label === undefined && !match)) return []
  const matches = await matchesOf(page, { ...reading, select: HIDDEN_PARTS })
  return reading.pick === 'count' ? matches : matches.filter(({ text }) => /[1-9]/.test(text))
}

/** The reading would have found something, had it been a little less strict. */
export async function doubtOfNearMiss(page: Page, reading: Reading): Promise<Doubt | undefined> {
  const [otherCase] = await inOtherCase(page, reading)
  if (otherCase) {
    return {
      cause: 'it would match in another letter case. Spell it as the file does: a style sheet may show it otherwise.',
      detail: otherCase.text && `The text is ${quote(otherCase.text)}.`,
      isSure: false
    }
  }
  const [hidden] = await inHiddenPart(page, reading)
  const cause =
    'it would match in a part that the page hides, such as a closed tab. Point `select` at the part to read.'
  return hidden && { cause, detail: `The text is ${quote(hidden.text)}.`, isSure: false }
}
