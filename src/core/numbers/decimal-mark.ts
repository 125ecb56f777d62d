import { Problem, quote } from '../problem.js'
import { plainCharacters, possibleMarks, type DecimalMark } from './digits.js'
import { english, figuresIn } from './parse.js'

/** A text that holds digits round a point or comma, and ways to see the words before it and above it. */
export interface Sample {
  readonly text: string
  before(): string
  header?(): string
}

const NAMES_NO_AMOUNT =
  /(?:\b(?:version|versi[oó]n|vers[aã]o|versione|ver|v|release|build|rev|revision|date|datum|fecha|uhrzeit|section|chapter)|версия)[\s.:]*$/i
/** An address, or a day or an hour such as 03.06. */
const NO_AMOUNT = /^(?:\d{1,3}\.){3}\d{1,3}$|^0\d/
const LONGEST_SAMPLE = 2000
/** Digits that may prove a mark. Once one is proved, this passes quickly over the many that would prove it again. */
const MAY_PROVE: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /\.(?!\d{3}(?!\d))\d|(?:\d{4}|(?<!\d)0\d*|[^\d.]\d{3})\.\d|,\d+[.,]\d/,
  ',': /,(?!\d{3}(?!\d))\d|(?:\d{4}|(?<!\d)0\d*|[^\d,]\d{3}),\d|\.\d+[.,]\d/
}

/** The marks that a text's free-standing numbers prove. Versions, dates and addresses prove nothing. */
function* evidenceIn(sample: Sample): Generator<[DecimalMark, string]> {
  const text = plainCharacters(sample.text.slice(0, LONGEST_SAMPLE)).trim()
  for (const figure of figuresIn(text)) {
    const printed = text.slice(figure.start, figure.end)
    const digits = /[\d.][\d.,' ]*\d/.exec(printed)?.[0] ?? ''
    const [mark, other] = possibleMarks(digits)
    if (!mark || other || printed.includes(':') || NO_AMOUNT.test(digits)) continue
    const [before, after] = [text.slice(0, figure.start), text.slice(figure.end)]
    const isAmount = figure.unit !== null || /[$€£¥] ?$/.test(before) || /^ ?[$€£¥]/.test(after)
    const standsAlone = /^[^\p{L}\d]*$|[:=] ?$/u.test(before) && /^(?!\.)[^\p{L}\d]*$/u.test(after)
    const hasBothMarks = digits.includes('.') && digits.includes(',')
    const isNamed = (): boolean =>
      NAMES_NO_AMOUNT.test(`${sample.before()} ${before}`) || NAMES_NO_AMOUNT.test(sample.header?.() ?? '')
    if (isAmount || hasBothMarks || (standsAlone && !isNamed())) yield [mark, printed]
  }
}

function markOfLanguage(language: string | undefined): DecimalMark | undefined {
  // Intl is slow to start, and most pages are in English.
  if (!language || /^en(?:-(?:us|gb))?$/i.test(language)) return undefined
  try {
    const [locale] = Intl.NumberFormat.supportedLocalesOf(language.trim().replace('_', '-'))
    // Without a known locale Intl would answer for the runner's own.
    if (locale) return new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.'
  } catch {
    // A malformed language tag is no evidence.
  }
  return undefined
}

/** Settles `1,234` by a page's other numbers, else by its language, else the English way. */
export function decimalMarkOf(samples: Iterable<Sample>, language: () => string | undefined): DecimalMark {
  let proved: [DecimalMark, string] | undefined
  for (const sample of samples) {
    if (proved && !MAY_PROVE[proved[0] === '.' ? ',' : '.'].test(sample.text)) continue
    for (const [mark, printed] of evidenceIn(sample)) {
      proved ??= [mark, printed]
      if (mark === proved[0]) continue
      throw new Problem(
        "the number can be read two ways, and the page uses both decimal marks. Set `decimal` to '.' or ','.",
        `The page has ${quote(proved[1])} and ${quote(printed)}.`
      )
    }
  }
  return proved?.[0] ?? markOfLanguage(language()) ?? english()
}
