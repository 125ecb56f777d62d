import { plainCharacters } from '../../core/numbers/digits.js'
import { figuresIn, unknownUnitIn, type Quantity } from '../../core/numbers/parse.js'
import { convert, unitNamed } from '../../core/numbers/units.js'
import type { Page } from '../tree/page.js'
import { Problem, quote } from '../../core/problem.js'
import type { Match } from './match.js'

/** "Time (s)", "Time, ms", "Time in seconds", "duration_ms", "durationMs"; but not "Plan B" or "Under 500 ms". */
const IN_HEADING = [
  /[([] ?(?:in )?([^()[\]]+?) ?[)\]]$/,
  /(?:, | in )(\S+)$/,
  /(?<!\d|[ _]per)[ _]([mnµμ]s|secs?|seconds|millis|bytes|[kmg]i?b|(?<=_)u?s)$/i
]
const LAST_OF_CAMEL_CASE = /(?<=[a-z]{2})(?=[A-Z](?:[a-z]+|i?B)$)/
const MULTIPLES = 'KMG'

function unitIn(heading: string): string | undefined {
  const words = heading.slice(-80).replace(/\s+/g, ' ').replace(/:$/, '').replace(LAST_OF_CAMEL_CASE, ' ')
  return IN_HEADING.map(pattern => pattern.exec(words)?.[1]).find(Boolean)
}

/** Beside "Latency (max)", "Latency (min)" is not in minutes. */
function meansMinimum(name: string, page: Page): boolean {
  return /^min$/i.test(name) && page.remember('maximum', () => /[([,] ?max\b/i.test(page.source))
}

/** `512M`, as du and the JVM print sizes, counts in the same steps as the measure's unit. */
function asSize({ value }: Quantity, text: string, unit: string): Quantity | undefined {
  const plain = plainCharacters(text)
  const [figure] = figuresIn(plain)
  const letter = /[\d ]([kKMG])$/.exec(plain.slice(0, figure?.end))?.[1]?.toUpperCase()
  if (!letter) return undefined
  const size = value / 1000 ** (MULTIPLES.indexOf(letter) + 1)
  return { value: size, unit: `${letter}${/ib$/i.test(unit) ? 'iB' : 'B'}` }
}

/** A figure that prints no unit, in the one that its surroundings name. Else it is taken to be in `unit`. */
export function withImpliedUnit(quantity: Quantity, match: Match, page: Page, unit: string): Quantity {
  const base = unitNamed(unit)?.base
  if ((base === 'ms' || base === 'B') && unknownUnitIn(match.text)) {
    throw new Problem(
      `the word after the figure is no unit that converts to ${unit}. Take the bare number with \`match\`.`,
      `The text is ${quote(match.text)}.`
    )
  }
  const named = (match.headings ?? [])
    .flatMap(heading => unitIn(heading) ?? [])
    .find(name => convert(1, name, unit) !== undefined && !meansMinimum(name, page))
  if (named) return { ...quantity, unit: named }
  return (base === 'B' && asSize(quantity, match.text, unit)) || quantity
}
