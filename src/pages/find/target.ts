import { plainCharacters, possibleMarks, type DecimalMark } from '../../core/numbers/digits.js'
import { english, figuresIn, type PrintedNumber } from '../../core/numbers/parse.js'
import { convert } from '../../core/numbers/units.js'
import type { Page } from '../tree/page.js'
import { Problem, quote } from '../../core/problem.js'
import type { Sighting } from './sightings.js'

/** A figure of the page, taken as the number that was typed. */
export interface TakenFigure {
  /** In `unit`. */
  readonly value: number
  readonly unit?: string
  /** The page prints a unit of time or size with it. */
  readonly printsScale: boolean
  readonly decimal?: DecimalMark
  /** 0 when the page prints it just as it was typed. */
  readonly distance: number
}

const digitsOf = (printed: string): string => /[\d.][\d.,' ]*\d|\d/.exec(printed)?.[0] ?? ''

export function printedOf({ text, figure }: Pick<Sighting, 'text' | 'figure'>): string {
  return text.slice(figure.start, figure.end)
}

/** Undefined when the page uses both marks. */
function markOf(page: Page): DecimalMark | undefined {
  return page.remember('find: decimal mark', () => {
    try {
      return page.decimalMark
    } catch (error) {
      if (error instanceof Problem) return undefined
      throw error
    }
  })
}

/** The number that the user typed. */
export class Target {
  private readonly figure: PrintedNumber
  private readonly printed: string
  private readonly currency: string | undefined
  private readonly digits: RegExp

  constructor(
    readonly typed: string,
    readonly label?: string
  ) {
    const text = plainCharacters(typed).trim()
    const [figure, another] = figuresIn(text)
    if (figure?.read(english) === undefined || another) {
      throw new Problem(
        `${quote(typed)} is not one number. Type one figure as the page shows it, such as 1,234 or 85%.`
      )
    }
    this.figure = figure
    this.printed = printedOf({ text, figure })
    this.currency = /[$€£¥₹]/.exec(text)?.[0]
    const significant =
      digitsOf(this.printed)
        .replace(/\D/g, '')
        .replace(/^0+|0+$/g, '') || '0'
    this.digits = new RegExp([...significant].join("[.,' ]?"))
  }

  readonly mayBeIn = (text: string): boolean => this.digits.test(text)

  /** How far a figure is from this number, as a share of the larger. */
  gapTo({ figure }: Sighting): number {
    const [wanted = NaN, found = NaN] = [this.figure.read(english), figure.read(english)]
    return Math.abs(found - wanted) / (Math.max(Math.abs(found), Math.abs(wanted)) || 1)
  }

  likenessOf(sighting: Sighting, page: Page): TakenFigure | undefined {
    const { figure, home } = sighting
    const printed = printedOf(sighting)
    const pageMark = (): DecimalMark => (home.kind === 'json' ? '.' : (markOf(page) ?? '.'))
    const value = figure.read(pageMark)
    const isSamePrint = digitsOf(printed) === digitsOf(this.printed)
    const isTyped = value === this.figure.read(pageMark) || (!isSamePrint && value === this.figure.read(english))
    if (value === undefined || !isTyped) return undefined
    const [typedUnit, unit] = [this.figure.unit, figure.unit]
    if (typedUnit && unit && convert(1, unit, typedUnit) !== 1) return undefined
    const [onlyMark, otherMark] = possibleMarks(digitsOf(printed))
    const mark = onlyMark && !otherMark ? onlyMark : pageMark()
    // The next page may lack the evidence that settles `1.234` on this one.
    const needsMark = home.kind !== 'json' && (mark === ',' || (/[.,]/.test(printed) && markOf(page) !== '.'))
    return {
      value,
      unit: unit ?? typedUnit ?? this.currency,
      printsScale: unit !== null && /\p{L}$/u.test(printed),
      decimal: needsMark ? mark : undefined,
      distance: (isSamePrint ? 0 : 3) + (!typedUnit === !unit ? 0 : 3)
    }
  }
}
