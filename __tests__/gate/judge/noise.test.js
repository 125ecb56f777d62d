import { verdictOn } from '../../support/measures.js'

const TRIALS = 20_000
const isRed = (value, points) =>
  verdictOn(value, { better: 'lower', points, tolerances: [{ kind: 'noise' }] }).color === 'red'

/** Normal noise by the Box-Muller transform, over a seeded Lehmer generator. */
function normalNoise(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  return () => 100 + Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform())
}

test.each([0, 2])(
  'with %i spikes of 10 sigma in 30 points: at most 1%% false alarms, at least 95%% of 6-sigma shifts',
  spikes => {
    const noise = normalNoise(2026)
    let [alarms, caught] = [0, 0]
    for (let trial = 0; trial < TRIALS; trial++) {
      const points = Array.from({ length: 30 }, noise)
      for (let spike = 0; spike < spikes; spike++) points[(trial + spike * 7) % 30] += 10
      alarms += isRed(noise(), points)
      caught += isRed(noise() + 6, points)
    }
    expect(alarms / TRIALS).toBeLessThanOrEqual(0.01)
    expect(caught / TRIALS).toBeGreaterThanOrEqual(0.95)
  }
)

test('it is judged from 8 points on, by the last 30', () => {
  const steady = count => Array.from({ length: count }, (_, index) => 100 + (index % 3))
  const wild = Array.from({ length: 40 }, (_, index) => index * 100)
  expect([isRed(200, steady(7)), isRed(200, steady(8)), isRed(200, [...wild, ...steady(30)])]).toEqual([
    false,
    true,
    true
  ])
})

test('points with no spread allow no worsening, and a rare step counts as a little spread', () => {
  const level = Array(20).fill(100)
  expect([100, 99, 100.001].map(value => isRed(value, level))).toEqual([false, false, true])
  const stepped = [...level, 101, 101, 101, 99, 99, 99, 101, 101]
  expect([101, 103].map(value => isRed(value, stepped))).toEqual([false, true])
})

test("a rate's limit stays above 0, however wild its past", () => {
  const points = [10, 200, 30, 400, 100, 20, 300, 100]
  const verdict = value => verdictOn(value, { better: 'higher', points, tolerances: [{ kind: 'noise' }] })
  expect(verdict(1).limit).toBeGreaterThan(0)
  expect([verdict(1).color, verdict(50).color]).toEqual(['red', 'green'])
})
