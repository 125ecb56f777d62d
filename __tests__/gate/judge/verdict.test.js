import fc from 'fast-check'
import { verdictOn } from '../../support/measures.js'

const absolute = amount => ({ kind: 'absolute', amount })
const relative = percent => ({ kind: 'relative', percent })
const NOISE = { kind: 'noise' }

test.each([
  [0, 'green'],
  [0.001, 'orange'],
  [9, 'orange'],
  [9.001, 'red']
])('with green 0 and orange 9, %d is %s', (value, color) => {
  expect(verdictOn(value, { better: 'lower', green: 0, orange: 9 }).color).toBe(color)
  expect(verdictOn(-value, { better: 'higher', green: 0, orange: -9 }).color).toBe(color)
})

test('no rule is blue, and no value grey', () => {
  expect([verdictOn(5).color, verdictOn(null, { better: 'lower', green: 0 }).color]).toEqual(['blue', 'grey'])
})

test('binary rounding does not cross a bound or a tolerance', () => {
  expect(verdictOn(0.1 + 0.2, { better: 'lower', green: 0.3 }).color).toBe('green')
  expect(verdictOn(84.9, { better: 'higher', points: [85.4], tolerances: [absolute(0.5)] }).color).toBe('green')
  expect(verdictOn(0, { better: 'higher', points: [0.1 + 0.2], tolerances: [absolute(0.3)] }).color).toBe('green')
})

test.each([
  [[absolute(5)], 105, 'green'],
  [[absolute(5)], 105.01, 'red'],
  [[relative(10)], 110, 'green'],
  [[relative(10)], 111, 'red'],
  [[absolute(20), relative(10)], 120, 'green'],
  [[absolute(2), relative(10), NOISE], 111, 'red'],
  [[absolute(0)], 1, 'green'],
  [[NOISE], 500, 'blue']
])('from 100, %j makes %d %s', (tolerances, value, color) => {
  expect(verdictOn(value, { better: 'lower', points: [100], tolerances }).color).toBe(color)
})

test('a share of a negative baseline is a share of its size', () => {
  const color = value => verdictOn(value, { better: 'higher', points: [-100], tolerances: [relative(10)] }).color
  expect([color(-110), color(-111)]).toEqual(['green', 'red'])
})

test('from a baseline of 0, no change passes and any worsening exceeds a share', () => {
  const rules = { better: 'lower', points: [0], tolerances: [relative(1000)] }
  expect(verdictOn(0, rules)).toMatchObject({ color: 'green', delta: 0 })
  expect(verdictOn(0.01, rules)).toMatchObject({
    color: 'red',
    reasons: ['rose 0.01 to 0.01; 1,000% of a baseline of 0 allows nothing']
  })
})

test.each([
  ['red', true, [false, true]],
  ['orange', true, [true, true]],
  ['never', true, [false, false]],
  ['orange', false, [false, false]]
])('fail-on %s with gate %s blocks orange and red: %j', (failOn, gate, expected) => {
  expect([5, 50].map(value => verdictOn(value, { better: 'lower', green: 0, orange: 9, failOn, gate }).blocks)).toEqual(
    expected
  )
})

test('the display gains digits where rounding would contradict the verdict', () => {
  const fields = { unit: '%' }
  expect(verdictOn(79.9996, { better: 'higher', green: 80, fields }).reasons).toEqual([
    'is 79.9996%; at least 80% is required'
  ])
  expect(verdictOn(84.4999, { better: 'higher', points: [85], tolerances: [absolute(0.5)], fields }).reasons).toEqual([
    'fell 0.5001 points to 84.50%; 0.5 is allowed'
  ])
})

test('no finite values give NaN or Infinity', () => {
  const number = fc.oneof(
    fc.constantFrom(0, -0, 1e300, -1e300, 5e-324),
    fc.double({ min: -1e300, max: 1e300, noNaN: true })
  )
  const property = fc.property(
    number,
    fc.array(number, { maxLength: 12 }),
    fc.constantFrom(absolute(1), relative(5), NOISE),
    (value, points, tolerance) => {
      const { delta, display, change, reasons } = verdictOn(value, { better: 'lower', points, tolerances: [tolerance] })
      expect(String([delta, display, change, reasons])).not.toMatch(/NaN|Infinity/)
    }
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
})
