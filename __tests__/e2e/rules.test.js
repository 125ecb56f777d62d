import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const TABLE = '<table><tr><th>Page<th>Time<tr><td>home<td>900 ms<tr><td>search<td>1.2 s<tr><td>cart<td>3 s</table>'
const JUNIT =
  '<testsuite tests="2" time="1.5"><testcase name="a" time="1"/><testcase name="b" time="0.5"><failure/></testcase></testsuite>'
const EACH = 'files: a.html, each: Page, column: Time'
const HOME = 'files: a.html, row: home, column: Time'

function measured(lines, args = [], files = {}) {
  const config = ['measures:', ...lines.map(line => `  ${line}`)].join('\n')
  return measure(workspace({ 'a.html': TABLE, 'junit.xml': JUNIT, 'sparkgate.yml': config, ...files }), args)
}
const colorsOf = ({ result }) => Object.fromEntries(result.measures.map(({ id, color }) => [id, color]))

test('rules reach the rows of `each`; a longer pattern wins over a shorter, and an exact id over both', async () => {
  const run = await measured(
    [
      't/cart: { green: 5s }',
      't/s*: { gate: no }',
      `t: { ${EACH}, title: Time, better: lower, green: 1s }`,
      '"*": { green: 0 }'
    ],
    [],
    { 'junit.xml': '' }
  )
  expect(colorsOf(run)).toEqual({ 't/home': 'green', 't/search': 'red', 't/cart': 'green' })
  expect([run.code, run.measures['t/home']]).toMatchObject([0, { title: 'Time: home', value: 0.9, unit: 's' }])
})

test('a report measure keeps its direction and its bound, and takes a unit and an orange band', async () => {
  expect((await measured(['tests.total: { title: Tests }'], ['junit.xml'])).code).toBe(1)
  const run = await measured(['tests.failed: { orange: 1 }', 'tests.duration: { unit: s, green: 2 }'], ['junit.xml'])
  expect([run.code, run.measures['tests.failed'].color, run.values['tests.duration']]).toEqual([0, 'orange', 1.5])
})

test.each([
  [`m: { ${HOME}, green: 1s }`, /sparkgate.yml:2: measures.m: the rule needs a direction/],
  [`m: { ${HOME}, better: higher, green: 1s, orange: 2s }`, /`orange` must be below `green`/],
  [`m: { ${HOME}, unit: ms, better: lower, green: 1KB }`, /`green` is in KB, but the measure is in ms/],
  [
    `m: { ${HOME.replace('home', 'cart')}, better: higher, green: 5 }`,
    /the figure is in s, and the rules are bare numbers/
  ],
  ['tests.faild: { green: 0 }', /never turned up.*Did you mean "tests.failed"/],
  ['coverage.*: { green: 80 }', /measures.coverage.\*: this measure never turned up/],
  [`tests.total: { ${HOME} }`, /both give this id/],
  ['m: { files: "*.{html,xml}", select: td, pick: count }', /matches 2 files.*set `combine`/],
  ['m: { files: gone.html, gate: false }', /no file matches gone.html/]
])('%s is an error whatever fail-on says, and the others still report', async (line, message) => {
  const run = await measured([line], ['junit.xml', '--fail-on', 'never'])
  expect([run.code, run.result.conclusion, run.values['tests.failed']]).toEqual([2, 'error', 1])
  expect(run.stderr).toMatch(message)
  expect(run.stderr).not.toMatch(/^\s+at /m)
})

test('what is optional and absent is grey', async () => {
  const run = await measured(
    [
      'a: { files: gone.html, optional: true }',
      'b: { optional: true, green: 1s, orange: 2s }',
      'c.*: { optional: true }',
      `d: { ${HOME} }`
    ],
    ['junit.xml']
  )
  expect(colorsOf(run)).toMatchObject({ a: 'grey', b: 'grey', d: 'blue' })
  expect([run.result.conclusion, run.measures['c.*']]).toEqual(['failure', undefined])
})

test.each([
  ['sum', 3900],
  ['mean', 1950],
  ['min', 900],
  ['max', 3000]
])('combine: %s', async (how, value) => {
  const run = await measured([`m: { files: '?.html', row: home, column: Time, combine: ${how} }`], [], {
    'b.html': TABLE.replace('900 ms', '3 s')
  })
  expect(run.values).toEqual({ m: value })
})

test('a page that stops inside its table gives no sum', async () => {
  const files = { 'a.html': `<html><body>${TABLE.replace('<tr><td>cart<td>3 s</table>', '')}` }
  const run = await measured(['all: { files: a.html, column: Time, pick: sum }', `home: { ${HOME} }`], [], files)
  expect([run.code, run.values]).toEqual([2, { all: null, home: 900 }])
  expect(run.stderr).toMatch(/warning: a.html stops inside an element/)
})

test('text from the page goes to the log, and never into the report', async () => {
  const run = await measured(['m: { files: a.html, row: home, column: Duration }'], [], {
    'a.html': TABLE.replace('Time', 'Private heading')
  })
  expect(run.stderr).toMatch(/^error: m: a.html: nothing matches .*"Page", "Private heading"/)
  expect(run.stdout).not.toContain('Private')
})

test('a sum that lacks a broken report never becomes a baseline', async () => {
  const space = workspace({ 'a.xml': JUNIT, 'b.xml': JUNIT.slice(0, 60) })
  const run = await measure(space, ['a.xml', 'b.xml', '--record'])
  expect([run.code, run.result.suites[0].notes.at(-1).text]).toEqual([2, expect.stringContaining('was not recorded')])
  expect((await measure(space, ['a.xml'])).measures['tests.total'].baseline).toBeNull()
})
