import type { Definition } from '../model.js'
import { convert, unitNamed } from './units.js'

export type NumberStyle = Pick<Definition, 'unit' | 'scaled' | 'precision'>

export interface Shown {
  readonly text: string
  /** What a reader takes the text to mean, in the measure's unit. */
  readonly value: number
}

const LADDERS: Readonly<Record<string, readonly string[]>> = {
  ms: ['s', 'ms', 'µs', 'ns'],
  B: ['GiB', 'MiB', 'KiB', 'B']
}
const MOST_DECIMALS = 20
const PREFIXES = /^[$€£¥₹]$/

function unitToShow(value: number, { unit, scaled }: NumberStyle): string | null {
  const ladder = scaled && value !== 0 ? LADDERS[unitNamed(unit)?.base ?? ''] : undefined
  return ladder?.find(step => Math.abs(convert(value, unit, step) ?? 0) >= 1) ?? ladder?.at(-1) ?? unit
}

function usualDecimals(value: number, unit: string | null): number {
  if (Number.isInteger(Number(value.toPrecision(12)))) return 0
  const size = Math.abs(value)
  return size >= 1 || (unit === '%' && size >= 0.01) ? 2 : 2 - Math.floor(Math.log10(size))
}

/** "1 error", for a unit that is an English plural. */
function singular(unit: string): string {
  if (!/^[A-Za-z]{3,}[^\Wsuip]s$/.test(unit)) return unit
  return unit.replace(/(?<=ch|sh|x|ss)es$|s$/, '').replace(/ie$/, 'y')
}

function withUnit(digits: string, unit: string | null): string {
  const [whole = '', fraction] = digits.replace(/^-(?=[0.]*$)/, '').split('.')
  const number = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '')
  if (unit && PREFIXES.test(unit)) return number.replace(/^-?/, sign => sign + unit)
  return unit === '%' ? `${number}%` : unit ? `${number} ${number === '1' ? singular(unit) : unit}` : number
}

function show(value: number, style: NumberStyle, extraDecimals: number): Shown {
  const unit = unitToShow(value, style)
  const amount = convert(value, style.unit, unit) ?? value
  const decimals = Math.min(MOST_DECIMALS, (style.precision ?? usualDecimals(amount, unit)) + extraDecimals)
  const fixed = amount.toFixed(decimals)
  const isSmall = style.precision === null && unit !== '%' && Math.abs(amount) < 1 && fixed.includes('.')
  const digits = isSmall ? fixed.replace(/\.?0+$/, '') : fixed
  return { text: withUnit(digits, unit), value: convert(Number(digits), unit, style.unit) ?? Number(digits) }
}

/** A value as people read it. It gains digits until `agrees` accepts what a reader would take it for. */
export function display(value: number, style: NumberStyle, agrees: (shown: number) => boolean = () => true): string {
  let shown = show(value, style, 0)
  for (let extra = 1; extra <= MOST_DECIMALS && !agrees(shown.value); extra++) shown = show(value, style, extra)
  return shown.text
}

/** A bound or an allowance, with the digits that it has and no others. */
export function displayExactly(value: number, style: NumberStyle): string {
  const isExact = (shown: number): boolean => Math.abs(shown - value) <= Math.abs(value) * 1e-9
  return display(value, { ...style, precision: 0 }, isExact)
}

/** The style for a change or a bound: times and sizes keep their unit, since its scale matters. Words are dropped. */
export function terse(style: NumberStyle): NumberStyle {
  return unitNamed(style.unit) || PREFIXES.test(style.unit ?? '') ? style : { ...style, unit: null }
}
