import { compileFormula } from '../../src/config/formula.js'
import { Problem } from '../../src/core/problem.js'

const VALUES = new Map(Object.entries({ a: 8, b: 2, zero: 0, größe: 3 }))
const evaluate = text => compileFormula(text, [...VALUES.keys()])(VALUES)

test.each([
  ['a + b * 3', 14], ['(a - b) / a * 100', 75], ['a - b - 1', 5], ['a / b / 2', 2], ['-a + +b', -6], ['1e3 * .5', 500],
  ['min(a, b, 5)', 2], ['a / max(zero, 1)', 8], ['abs(b - a)', 6], ['round(2.5)', 3], ['round(-2.5)', -3],
  ['round(1.005, 2)', 1.01], ['round(1250, -2)', 1300], ['-zero', 0], ['größe * 2', 6]
])('%s is %d', (text, value) => expect(evaluate(text)).toBe(value)) // prettier-ignore

test.each([
  ['a / zero', 'divides by zero'],
  ['1e308 * a', 'too large'],
  ['min(1e308 * a, 1e999 - 1e999)', 'too large'],
  ['zerro', 'Did you mean "zero"?'],
  ['constructor', 'not one of the `values`'],
  ['(a + b', 'cannot be parsed'],
  [`${'('.repeat(1001)}a${')'.repeat(1001)}`, 'longer than the limit'],
  ...[
    '',
    'a b',
    'a % b',
    'a ** b',
    'a > b',
    'a ? 1 : 2',
    '"1"',
    'true',
    'a.b',
    'process.exit(1)',
    'abs(a, b)',
    'min()',
    'sqrt(a)'
  ].map(text => [text, 'may hold only'])
])('refuses %s', (text, cause) => {
  expect(() => evaluate(text)).toThrow(Problem)
  expect(() => evaluate(text)).toThrow(cause)
})
