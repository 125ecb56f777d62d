import fc from 'fast-check'
import { expectAnswer, read } from './reader.js'

const ITEMS = Array.from({ length: 16 }, (_, n) => ({
  bit: 2 ** n,
  a: n & 1,
  b: [(n >> 1) & 1],
  c: (n >> 2) & 1,
  d: n > 7 ? 'x&&[0]' : ''
}))
const selected = filter => read(JSON.stringify(ITEMS), { json: `$[?${filter}].bit`, pick: 'sum', default: 0 }, 'a.json')
const expected = test => ITEMS.filter(test).reduce((sum, { bit }) => sum + bit, 0)

const CONDITION = fc.constantFrom(
  ['@.a == 1', item => item.a === 1],
  ['@.b[0]==1', item => item.b[0] === 1],
  ["0 < @['b'][-1]", item => item.b[0] > 0],
  ['@.c != $[0].b[0]', item => item.c !== 0],
  ['@.d == "x&&[0]"', item => item.d !== ''],
  ["match(@.d, 'x.*')", item => item.d !== ''],
  ['match(@.d, "x|y")', () => false],
  ['length(@.d) > 0', item => item.d !== ''],
  ['@.b[?@ > 0 && @ < 5 && @ != 3]', item => item.b[0] > 0],
  ['@.b[1]', () => false]
)

const chain = (part, operator, holds) =>
  fc
    .array(part, { minLength: 1, maxLength: 4 })
    .map(parts => [parts.map(([text]) => text).join(operator), item => parts[holds](([, test]) => test(item))])
const expression = part => chain(chain(part, ' && ', 'every'), ' || ', 'some')
const NEGATED = expression(CONDITION).map(([text, test]) => [`!(${text})`, item => !test(item)])

test('an unknown function is an error, not an empty match', async () => {
  expect(await selected('contains(@.d, "x")')).toMatch('no function "contains"')
})

test('a filter selects what its logic says', async () => {
  const property = fc.asyncProperty(expression(fc.oneof(CONDITION, CONDITION, NEGATED)), async ([filter, test]) => {
    expect(await selected(filter)).toBe(expected(test))
  })
  await fc.assert(property, { seed: 1, numRuns: 100 })
})

test.each([
  ['$.errors', /count is always 1.*\[\*\]/],
  ['$.errors[*]', 0],
  ['$.groups[*]', 1]
])('the count of %s', async (json, expected) => {
  expectAnswer(await read('{"errors": [], "groups": [[1, 2]]}', { json, pick: 'count' }, 'a.json'), expected)
})
