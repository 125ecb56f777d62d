import { readdirSync } from 'node:fs'
import { exportOf, seriesOf, shaOf } from '../support/histories.js'
import { measure, sparkgate } from '../support/run.js'
import { must } from '../support/site.js'
import { workspace } from '../support/workspace.js'

const SPIKE = 12
const sort = at => (at === SPIKE ? 200 : 100 + (at % 3))
const MEASURES = [
  { id: 'benchmark/sort', unit: 'ms', rules: { better: 'lower', green: 1 }, value: sort },
  { id: 'benchmark/serve', unit: 'ops/s', value: at => (at === 14 ? 100 : 1000 + (at % 4)) }
]
const RULES = "measures:\n  'benchmark/*': { better: lower, tolerance: runner-noise }\n"

async function historyOf(config, series = seriesOf({ count: 16, measures: MEASURES })) {
  const space = workspace({ 'history.json': exportOf(series), 'sparkgate.yml': config })
  await must(space, 'history', 'import', 'history.json')
  return space
}

const replay = async (space, ...flags) =>
  JSON.parse((await must(space, 'history', 'replay', '--format', 'json', ...flags)).stdout).runs
const blockedIn = runs => runs.flatMap(({ blocked }, at) => (blocked ? at : []))

test("today's rules replace the stored ones, and the text names the runs and the measures", async () => {
  const space = await historyOf(RULES)
  const runs = await replay(space)
  expect(blockedIn(runs)).toEqual([SPIKE, 14])
  expect(runs[7]).toMatchObject({
    commit: shaOf(7),
    measures: [{ id: 'benchmark/sort', value: 101, limit: null, color: 'blue' }, {}]
  })
  expect((await must(space, 'history', 'replay')).stdout)
    .toBe(`default on main: 2 of 8 runs would have been blocked (25.0%).
Not counted, as no rule could be judged yet: 8 runs.

Blocked by:
  benchmark/sort   1  of 8 (12.5%)
  benchmark/serve  1  of 8 (12.5%)

The runs:
  2025-01-15 09:30  ${shaOf(14).slice(0, 7)}  benchmark/serve at 100 ops/s
  2025-01-13 09:30  ${shaOf(SPIKE).slice(0, 7)}  benchmark/sort at 200 ms
`)
})

test('the gate, given only the runs before, passes a value at the limit and no worse one', async () => {
  const { measures } = (await replay(await historyOf(RULES)))[SPIKE]
  const space = await historyOf(RULES, seriesOf({ count: SPIKE, measures: MEASURES }))
  const codeAt = async value => {
    const rate = { name: 'serve', unit: 'ops/s', value: measures[1].value }
    space.write({ 'out.json': JSON.stringify([{ name: 'sort', unit: 'ms', value }, rate]) })
    return (await measure(space, ['out.json'])).code
  }
  expect([await codeAt(measures[0].limit), await codeAt(measures[0].limit * 1.001)]).toEqual([0, 1])
})

test("the limit is the stricter of bound and tolerance, in the config's unit", async () => {
  const space = await historyOf(
    'measures:\n  benchmark/sort: { unit: s, green: 101ms, orange: 150ms, tolerance: 10% }\n'
  )
  const limits = runs => [0, 1, SPIKE + 1].map(at => Number(runs[at].measures[0].limit.toFixed(6)))
  expect(limits(await replay(space))).toEqual([0.15, 0.11, 0.15])
  expect(limits(await replay(space, '--fail-on', 'orange'))).toEqual([0.101, 0.101, 0.101])
})

test('an accepted change stays accepted, an earlier attempt is no baseline, and default rules hold', async () => {
  const values = [10, 20, 20, 30, 30]
  const measures = [
    { id: 'size', value: at => values[at] },
    { id: 'api/tests.failed', value: at => (at === 2 ? 1 : 0) }
  ]
  const series = seriesOf({
    count: 5,
    measures,
    run: at => at === 4 && { id: '1003', commit: shaOf(3), follows: shaOf(2), attempt: 2 }
  })
  series.runs[1].values[0].accepted = true
  expect(
    blockedIn(await replay(await historyOf('measures:\n  size: { better: lower, tolerance: 0 }\n', series)))
  ).toEqual([2, 3, 4])
})

test('a rule that fits nothing is said aloud', async () => {
  const space = await historyOf('measures:\n  benchmark/srot: { green: 5, better: lower }\n')
  expect(await sparkgate(space, ['history', 'replay'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nothing was judged'),
    stderr: expect.stringContaining('match no stored measure: "benchmark/srot"')
  })
  space.write({ 'sparkgate.yml': 'measures:\n  benchmark/sort: { green: 5 KiB }\n' })
  expect(await sparkgate(space, ['history', 'replay'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('is in ms')
  })
  expect((await sparkgate(workspace(), ['history', 'replay'])).code).toBe(2)
})

test('a measure that comes back after 45 runs is judged by its last value, as in the gate', async () => {
  const measures = [
    { id: 'always', value: () => 1 },
    { id: 'seldom', value: at => ({ 0: 10, 46: 20 })[at] }
  ]
  const config = 'measures:\n  seldom: { better: lower, tolerance: 1 }\n'
  expect(blockedIn(await replay(await historyOf(config, seriesOf({ count: 47, measures }))))).toEqual([46])
})

test('a run that skipped every test is blocked, as in the gate', async () => {
  const measures = [
    { id: 'tests.total', value: () => 5 },
    { id: 'tests.skipped', value: at => [0, 5, 4][at] }
  ]
  expect(blockedIn(await replay(await historyOf('title: T\n', seriesOf({ count: 3, measures }))))).toEqual([1])
})

test("the dashboard's band is the limit of the gate, which holds rates against times", async () => {
  const slowness = at => 1 + ((at * 7) % 5) / 10
  const rules = better => ({ better, tolerances: [{ kind: 'noise', runner: true }] })
  const measures = [
    { id: 'benchmark/sort', unit: 'ms', rules: rules('lower'), value: at => 100 * slowness(at) },
    { id: 'benchmark/serve', unit: 'ops/s', rules: rules('higher'), value: at => 1000 / slowness(at) }
  ]
  const space = await historyOf(RULES, seriesOf({ count: 16, measures }))
  await must(space, 'dashboard', '--out', 'site')
  const folder = 'site/suites/default/main/measures'
  const page = space.read(`${folder}/${readdirSync(space.at(folder)).find(name => name.includes('sort'))}`)
  const { points } = JSON.parse(/<script id="data"[^>]*>([^<]*)/.exec(page)[1])
  expect(points.at(-1)[4]).toBe((await replay(space)).at(-1).measures[0].limit)
})
