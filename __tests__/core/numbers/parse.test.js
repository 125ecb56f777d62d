import fc from 'fast-check'
import { looksNumeric, parseExactly, parseQuantity } from '../../../src/core/numbers/parse.js'
import { carryOver, convert } from '../../../src/core/numbers/units.js'
import { Problem } from '../../../src/core/problem.js'

const neverAsked = () => {
  throw new Error('The digits leave no doubt.')
}

test.each([
  ['0', 0], ['007', 7], ['-0', 0], ['+5', 5], ['.5', 0.5], ['12.', 12], ['0,123', 0.123], ['1234,567', 1234.567],
  ['1,234.5', 1234.5], ['1.234,5', 1234.5], ['1,234,567', 1234567], ['1.234.567', 1234567], ['12,34,567.5', 1234567.5],
  ['1 234', 1234], ['1\u00a0234,5', 1234.5], ['1\u202f234\u202f567', 1234567], ['1\u2009234', 1234], ["1'234", 1234],
  ['1’234.5', 1234.5], ['1_000', 1000], ['−3', -3], ['− 3', -3], ['–3', -3], ['1.2e3', 1200], ['1,234E-2', 0.01234],
  ['$12', 12], ['-$12', -12], ['$-12', -12], ['12,50 €', 12.5], ['12 errors', 12], ['Total: 12', 12], ['(12)', 12],
  ['1.5k', 1500], ['2 M', 2e6], ['3x', 3], ['１２', 12], ['١٢٫٥', 12.5], ['\u200e12\u200f', 12], ['p95 is 12', 12],
  ['SHA-256: 12', 12], ['95th: 12', 12], ['5xx: 12', 12], ['3 müssen', 3], ["3 d'erreurs", 3], ['共12个', 12],
  [',5', 0.5], ['$2.5m', 2.5e6], ['-£3b', -3e9], ['$ 2 B', 2e9], ['3万', 30_000], ['1,5 млн', 1.5e6], ['2 Million', 2e6]
])('%s is %d', (text, value) => expect(parseQuantity(text, neverAsked)).toEqual({ value, unit: null })) // prettier-ignore

test.each([
  ['85 %', 85, '%'], ['85％', 85, '%'], ['85%covered', 85, '%'], ['1.5 s', 1500, 'ms'], ['1.1s', 1100, 'ms'],
  ['2m 3s', 123, 's'], ['2m3.5s', 123.5, 's'], ['1 h, 2 min and 3 sec', 3723, 's'], ['-1m 30s', -90, 's'],
  ['1s 250ms', 1.25, 's'], ['01:02:03', 3723, 's'], ['02:03', 123, 's'], ['0:00:01,5', 1.5, 's'], ['1:30 h', 90, 'min'],
  ['1 day, 2:00:00', 26, 'h'], ['250 µs', 0.25, 'ms'], ['250 μs', 0.25, 'ms'], ['1,5 Sek.', 1.5, 's'], ['20 мс', 20, 'ms'],
  ['340 KiB', 348_160, 'B'], ['1.5MB', 1500, 'kB'], ['2 GiB', 2048, 'MiB'], ['1500 ns/op', 1.5, 'us/op']
])('%s is %d %s', (text, value, unit) => {
  const quantity = parseQuantity(text, neverAsked)
  expect(convert(quantity.value, quantity.unit, unit)).toBe(value)
}) // prettier-ignore

test('1,234 and 1.234 are left to the page', () => {
  const both = text => ['.', ','].map(mark => parseQuantity(text, () => mark).value)
  expect(both('1,234')).toEqual([1234, 1.234])
  expect(both('1.234')).toEqual([1.234, 1234])
})

test.each([
  ...['', '-', 'n/a', 'NaN', 'v1.2', 'DB3', '#DIV/0!'].map(text => [text, 'no number']),
  ...['3 of 4', '3/4', '12\n345', '12  345', '1, 2', '3s 5s', '3s-5s', '85% (17/20)', '2024-01-05'].map(text => [
    text,
    'several'
  ]),
  ...['1.2.3', '1,23,4', '1e999', '1:75', '3f9c2ab', '0x1F', '1h30', '1½', '10²', '9'.repeat(400)].map(text => [
    text,
    'do not make'
  ])
])('refuses %j', (text, cause) => expect(() => parseQuantity(text)).toThrow(cause))

test('a setting holds a number, a unit and nothing else', () => {
  expect(['2.5s', ' +95 % ', '-1'].map(text => parseExactly(text).value)).toEqual([2.5, 95, -1])
  expect(['about 2', '2 apples', '2 3', ''].map(text => parseExactly(text))).toEqual(Array(4).fill(undefined))
})

test('tells figures from names, dates and sentences', () => {
  const figures = ['12', '≈ 1.5 s', 'US$ 3', '3 open issues', '85% (17/20)']
  const others = ['Run 12', '2024-01-05', '3 Jun 2016', '1.2.3', '404 Not Found', '3 tests took too long', '2nd']
  expect([...figures, ...others].filter(looksNumeric)).toEqual(figures)
})

test('converts only between units of one kind', () => {
  expect([convert(1, 's', 'B'), convert(1, 'ns/op', 'ns'), convert(1, null, 'ms')]).toEqual(Array(3).fill(undefined))
  expect([carryOver(2, 's', 'ms'), carryOver(2, null, 'errors'), carryOver(2, null, 'ms')]).toEqual([
    2000,
    2,
    undefined
  ])
})

test('reads back what any locale prints', () => {
  const locale = fc.constantFrom(
    'en',
    'de',
    'fr',
    'de-CH',
    'en-IN',
    'sv',
    'ru',
    'es',
    'pt-BR',
    'ar-EG',
    'fa',
    'he',
    'ja',
    'mr'
  )
  const formats = new Map()
  const property = fc.property(locale, fc.integer(), fc.integer({ min: 0, max: 4 }), (name, whole, decimals) => {
    if (!formats.has(name)) formats.set(name, new Intl.NumberFormat(name, { maximumFractionDigits: 4 }))
    const [format, value] = [formats.get(name), whole / 10 ** decimals]
    const mark = format.format(0.5).includes(',') ? ',' : '.'
    expect(parseQuantity(format.format(value), () => mark).value).toBe(value)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('any text gives a finite number or one of our errors', () => {
  const scrap = fc.constantFrom(
    ..."0 1 9 12 345 . , : - + e E % ' _ / $ s m h ms d k M KiB and − ٣ ½".split(' '),
    ' ',
    '\n',
    '\u00a0'
  )
  const texts = fc.oneof(fc.string({ unit: scrap, maxLength: 14 }), fc.string({ unit: 'binary' }))
  const property = fc.property(texts, fc.constantFrom('.', ','), (text, mark) => {
    looksNumeric(text)
    const exact = parseExactly(text, () => mark)
    try {
      const quantity = parseQuantity(text, () => mark)
      return (
        Number.isFinite(quantity.value) && !Object.is(quantity.value, -0) && (!exact || exact.value === quantity.value)
      )
    } catch (error) {
      return error instanceof Problem && !exact
    }
  })
  fc.assert(property, { seed: 1, numRuns: 30_000 })
})

test.each(['1', '1,', '1 000', '.1', '1:1', '1s ', '1a', '- ', '1st '])('gets through a million of %j', scrap => {
  expect(() => parseQuantity(scrap.repeat(1e6))).toThrow(Problem)
})
