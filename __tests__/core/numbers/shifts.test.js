import { findShifts } from '../../../src/core/numbers/shifts.js'

const SEEDS = Array.from({ length: 200 }, (_, at) => at + 1)

/** `level(at)` with 3% of normal noise. `disturb` gets each value and a uniform number. */
function noisy(seed, count, level, disturb = value => value) {
  let state = seed * 7919
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform())
  return Array.from({ length: count }, (_, at) => disturb(level(at) * (1 + 0.03 * normal()), uniform()))
}

test.each([
  ['plain noise', seed => noisy(seed, 300, () => 100)],
  ['a short series', seed => noisy(seed, 20, () => 100)],
  [
    'spikes',
    seed =>
      noisy(
        seed,
        300,
        () => 100,
        (value, chance) => (chance < 0.03 ? value * 2 : value)
      )
  ],
  [
    'runners of two speeds',
    seed =>
      noisy(
        seed,
        300,
        () => 100,
        (value, chance) => (chance < 0.4 ? value * 1.3 : value)
      )
  ],
  ['a steady drift', seed => Array.from({ length: 300 }, (_, at) => 100 + at * seed)]
])('%s has no shift', (_, series) => {
  expect(SEEDS.filter(seed => findShifts(series(seed)).length > 0)).toEqual([])
})

test.each([
  ['a rise of 15%', at => (at < 120 ? 100 : 115), [120]],
  ['a rise that is undone', at => (at >= 100 && at < 112 ? 130 : 100), [100, 112]],
  ['two rises', at => (at < 60 ? 100 : at < 200 ? 120 : 150), [60, 200]],
  ['a fall in the last runs', at => (at < 294 ? 100 : 70), [294]]
])('%s is found within two points, with its size', (_, level, planted) => {
  for (const seed of SEEDS) {
    const shifts = findShifts(noisy(seed, 300, level))
    expect(shifts.map(({ index }, at) => Math.abs(index - planted[at]) <= 2)).toEqual(planted.map(() => true))
    shifts.forEach(({ after }, at) => expect(Math.abs(after / level(planted[at]) - 1)).toBeLessThan(0.07))
  }
})

test('a count that leaves 0 shifts, and a large value that hardly moves does not', () => {
  const step = (from, to) => findShifts([...Array(8).fill(from), ...Array(8).fill(to)])
  expect([step(0, 3), step(1e300, 2e300).length, step(1000, 1001), step(5, 5)]).toEqual([
    [{ index: 8, before: 0, after: 3 }],
    1,
    [],
    []
  ])
})
