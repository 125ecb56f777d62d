import { newMeasure, NO_PAST, NO_RULES } from '../../../src/core/measure.js'
import { judgeAll } from '../../../src/gate/judge/verdict.js'

const SPEEDS = [1, 1, 1, 0.78, 1.25]
const TIME = { unit: 'ms', better: 'lower' }
const RATE = { unit: 'ops/s', better: 'higher', isRate: true }

/** The verdicts on the last row of values, after the other rows. `kinds` has the unit and direction of each column. */
function verdictsOn(rows, kinds = () => TIME) {
  const earlier = rows.slice(0, -1).map(values => ({ values }))
  const pasts = rows.at(-1).map((value, column) => {
    const { better, ...fields } = kinds(column)
    const rules = { ...NO_RULES, better, tolerances: [{ kind: 'noise', runner: true }] }
    const points = earlier.map(run => run.values[column])
    const runs = earlier.map(run => ({ run, value: run.values[column], sequence: 0 })).reverse()
    return {
      measure: newMeasure(`b${column}`, { value, rules, ...fields }),
      past: { ...NO_PAST, points, comparable: points, runs }
    }
  })
  return judgeAll(pasts, { failOn: 'red', accepted: false })
}

const redsOf = (rows, kinds) => verdictsOn(rows, kinds).flatMap(({ color }, column) => (color === 'red' ? column : []))
const withLast = (rows, change) => [...rows.slice(0, -1), rows.at(-1).map(change)]

/** Runs on runners of three speeds, each timing with up to 3% of jitter. The last run has the speed `last`. */
function timings(seed, { count, runs = 31, last }) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  uniform()
  return Array.from({ length: runs }, (_, at) => {
    const drawn = SPEEDS[Math.floor(uniform() * SPEEDS.length)]
    const speed = at === runs - 1 ? (last ?? drawn) : drawn
    return Array.from({ length: count }, (_, column) => (column + 1) * 10 * speed * (0.97 + 0.06 * uniform()))
  })
}

const SEEDS = Array.from({ length: 40 }, (_, at) => 1000 + at * 7919)
const shareOf = isSo => SEEDS.filter(isSo).length / SEEDS.length

describe.each([
  ['times', TIME, rows => rows],
  ['rates', RATE, rows => rows.map(row => row.map(time => 1000 / time))]
])('%s', (_, kind, as) => {
  const reds = rows => redsOf(as(rows), () => kind)

  test.each([1, 2, 40])('%i of them on runners of three speeds are seldom red', count => {
    expect(shareOf(seed => reds(timings(seed, { count })).length > 0)).toBeLessThanOrEqual(0.03)
  })

  test.each([1, 2, 40])('all %i twice as slow are red', count => {
    const slow = seed => withLast(timings(seed, { count, last: 1 }), time => time * 2)
    expect(shareOf(seed => reds(slow(seed)).length === count)).toBe(1)
  })

  test("one that is a quarter slower is red, and it alone, although a slow runner's times are as long", () => {
    const slow = seed =>
      withLast(timings(seed, { count: 10, last: 1 }), (time, column) => (column === 3 ? time * 1.25 : time))
    expect(shareOf(seed => String(reds(slow(seed))) === '3')).toBeGreaterThanOrEqual(0.95)
  })
})

test('the limit is the worst value that passes, whatever the value itself is', () => {
  const rows = timings(7, { count: 5 })
  const [{ limit }] = verdictsOn(rows)
  const at = value => verdictsOn(withLast(rows, (time, column) => (column === 0 ? value : time)))[0]
  expect([at(limit).color, at(limit * 1.001).color, at(limit * 50).limit]).toEqual(['green', 'red', limit])
})

test('where runners never varied, a whole suite a tenth slower is red', () => {
  expect(redsOf([...Array(10).fill([10, 20, 30]), [11, 22, 33]])).toEqual([0, 1, 2])
})

test('a slow runner does not excuse more allocations, and a count that was always 0 may not rise', () => {
  const rows = timings(7, { count: 4, last: 1.25 }).map(row => [...row, 10, 0])
  const kinds = column => (column < 4 ? TIME : { unit: 'allocs/op', better: 'lower' })
  expect(redsOf(rows, kinds)).toEqual([])
  expect(
    redsOf(
      withLast(rows, (value, column) => (column < 4 ? value : value + 1)),
      kinds
    )
  ).toEqual([4, 5])
})

test('a rate of 0 is red, and in the past it allows nothing', () => {
  const rows = [...Array(10).fill([100]), [0]]
  expect([redsOf(rows, () => RATE), redsOf([...rows, [50]], () => RATE)]).toEqual([[0], [0]])
})

test('it is judged from 8 points on, and says why in a sentence', () => {
  const after = count => verdictsOn([...Array(count).fill([100]), [150]])[0]
  expect(after(7)).toMatchObject({ color: 'blue', limit: null })
  expect(after(8).reasons).toEqual([
    "is 150 ms; similar and recent runs among the last 8, adjusted for this runner's speed, allow at most 106 ms"
  ])
})
