export interface Unit {
  /** Units of one base convert into each other. */
  readonly base: string
  readonly factor: number
}

// Sizes are in nanoseconds and bytes, so that every factor is a whole number and divides cleanly.
const TIMES: readonly [number, string][] = [
  [1, 'ns nsec nanosecond nanoseconds'],
  [1e3, 'µs μs us usec microsecond microseconds'],
  [1e6, 'ms msec msecs millis millisecond milliseconds мс 毫秒'],
  [1e9, 's sec secs second seconds sek sekunde sekunden с сек 秒'],
  [6e10, 'm min mins minute minutes minuten мин'],
  [3.6e12, 'h hr hrs hour hours std stunde stunden ч'],
  [8.64e13, 'd day days'],
  [6.048e14, 'week weeks']
]
const SIZES: readonly [number, string][] = [
  [1, 'b byte bytes'],
  [1e3, 'kb kilobyte kilobytes kbyte kbytes кб'],
  [1e6, 'mb megabyte megabytes mbyte mbytes мб'],
  [1e9, 'gb gigabyte gigabytes gbyte gbytes гб'],
  [1e12, 'tb terabyte terabytes'],
  [2 ** 10, 'kib'],
  [2 ** 20, 'mib'],
  [2 ** 30, 'gib'],
  [2 ** 40, 'tib']
]

const named = (base: string, table: readonly [number, string][]): [string, Unit][] =>
  table.flatMap(([factor, names]) => names.split(' ').map((name): [string, Unit] => [name, { base, factor }]))

const UNITS = new Map([...named('ms', TIMES), ...named('B', SIZES), ...named('%', [[1, '% percent']])])

/** A time, size or percentage, also per something: `ms`, `KiB`, `ns/op`. */
export function unitNamed(name: string | null): Unit | undefined {
  const [head = '', per] = name?.trim().split('/', 2) ?? []
  // A capital M is a million, never a minute.
  const unit = head === 'M' ? undefined : UNITS.get(head.toLowerCase())
  return unit && per
    ? { base: `${unit.base}/${per.toLowerCase().replace(/^sec(ond)?$/, 's')}`, factor: unit.factor }
    : unit
}

export function isTime(name: string | null): boolean {
  return unitNamed(name)?.base === 'ms'
}

/** `value` in another unit, or undefined when the two do not measure the same thing. */
export function convert(value: number, from: string | null, to: string | null): number | undefined {
  if (from === to) return value
  const [source, target] = [unitNamed(from), unitNamed(to)]
  if (!source || source.base !== target?.base) return undefined
  // Fifteen digits drop the binary noise of a decimal shift: 1.1 s is 1100 ms, not 1100.0000000000002.
  return source.factor === target.factor ? value : Number(((value * source.factor) / target.factor).toPrecision(15))
}

/**
 * A stored value in a measure's present unit. Besides converting, this lets a plain number gain or lose a mere
 * name, such as `errors` or `%`, which changes no scale.
 */
export function carryOver(value: number, from: string | null, to: string | null): number | undefined {
  const isName = (unit: string | null): boolean => (unitNamed(unit)?.base ?? '%') === '%'
  return (
    convert(value, from, to) ?? ((from === null && isName(to)) || (to === null && isName(from)) ? value : undefined)
  )
}
