import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const PAGE = `<!doctype html><html><body>
<p id=summary>Failures: 3, Took: 1m 30s</p>
<dl><dt>Bundle size<dd>340 KiB</dl>
<meter id=score value=0.93></meter>
<table>
  <tr><th>Module<th>Hit<th>Lines<th>Time
  <tr><td>api<td>900<td>1,200<td>800 ms
  <tr><td>web<td>150<td>300<td>1.2 s
  <tr><td>Total<td>1,050<td>1,500<td>2 s
</table>
<script type=application/json id=data>{"runs": [{"ms": 10}, {"ms": 30}]}</script>
</body></html>`

const configOf = measures =>
  `measures:\n${Object.entries(measures)
    .map(([id, keys]) => `  ${id}: { files: page.html, ${keys} }\n`)
    .join('')}`

test('reads a page by every key', async () => {
  const config = configOf({
    label: 'label: failures',
    size: 'label: Bundle size, unit: kB',
    took: 'label: Took, unit: s',
    attribute: "select: '#score', attribute: value",
    cell: 'row: last, column: Lines',
    sum: 'column: Time, pick: sum, unit: s',
    match: "select: '#summary', match: 'Failures: (\\d+)'",
    json: "select: '#data', json: '$.runs[*].ms', pick: mean",
    count: 'select: .error, pick: count',
    fallback: 'label: Flaky, default: 0',
    grey: 'label: Flaky, optional: true',
    decimal: "row: api, column: Lines, decimal: ','",
    rate: "each: Module, values: { hit: { column: Hit }, all: { column: Lines } }, formula: 'round(hit / all * 100)'",
    share: "each: Module, values: { own: { column: Lines }, all: { row: Total, column: Lines } }, formula: 'own / all'",
    speed: "values: { n: { row: Total, column: Lines }, t: { label: Took, unit: min } }, formula: 'n / t'"
  })
  const { code, values, measures } = await measure(workspace({ 'page.html': PAGE, 'sparkgate.yml': config }))
  expect(values).toEqual({
    ...{ label: 3, size: 348.16, took: 90, attribute: 0.93, cell: 1500, sum: 2, match: 3, json: 20, count: 0 },
    ...{ fallback: 0, grey: null, decimal: 1.2, speed: 1000 },
    ...{ 'rate/api': 75, 'rate/web': 50, 'share/api': 0.8, 'share/web': 0.2 }
  })
  expect([code, measures.grey.color]).toEqual([0, 'grey'])
})

test('a sum never goes without one of its named files unnoticed', async () => {
  const entry = (id, other, more = '') =>
    `  ${id}: { files: [page.html, '${other}'], label: Failures, combine: sum${more} }\n`
  const config = `measures:\n${entry('named', 'b.html')}${entry('glob', '*.htm')}${entry('optional', 'b.html', ', optional: true')}`
  const { code, values, measures, stderr } = await measure(workspace({ 'page.html': PAGE, 'sparkgate.yml': config }))
  expect([code, values]).toEqual([2, { named: null, glob: 3, optional: 3 }])
  expect(measures.named.error).toMatch(/no file matches b\.html/)
  expect(stderr.match(/^warning: .*/gm)).toEqual(['warning: glob is read without *.htm, which matches no file.'])
})

test('a reading that fails says why, quotes the page in the log only, and leaves the others standing', async () => {
  const config = configOf({
    fine: 'label: Failures',
    column: 'row: api, column: Lnes, green: 0, better: lower',
    several: 'column: Hit',
    zero: 'values: { a: { label: Failures } }, formula: a / (a - 3)'
  })
  const space = workspace({ 'page.html': PAGE, 'sparkgate.yml': config })
  const { code, stdout, stderr } = await sparkgate(space, ['--format', 'markdown', '--fail-on', 'never'])
  expect(code).toBe(2)
  expect(stderr).toMatch(/column.*page\.html: nothing matches.*"Module", "Hit", "Lines", "Time"\. Did you mean "Lines"/)
  expect(stderr).toMatch(/several.*has 2 matches \(900, 150\).*`pick`/)
  expect(stderr).toMatch(/zero.*divides by zero/)
  expect(stdout).toMatch(/nothing matches/)
  expect(stdout).not.toMatch(/Module/)
  expect((await measure(space)).values).toEqual({ fine: 3, column: null, several: null, zero: null })
})

test('reads a large page in a heap too small for its tree', async () => {
  const rows = Array.from(
    { length: 100_000 },
    (_, n) => `<tr><td>case ${n}<td><b>${1 + (n % 999)},000</b><td>0.5%\n`
  ).join('')
  const page = `<html><body><table><tr><th>Case<th>Count<th>Rate${rows}</table><p id=end>Failures: 3</body></html>`
  const config = configOf({
    cell: 'row: case 777, column: Count',
    last: 'row: last, column: Rate',
    nth: "select: 'tr:nth-child(500) b'",
    label: "select: '#end', label: Failures",
    typo: "select: '#ned'"
  })
  const space = workspace({ 'page.html': page, 'sparkgate.yml': config })
  const { values, stderr } = await measure(space, [], { env: { NODE_OPTIONS: '--max-old-space-size=64' } })
  expect(values).toEqual({ cell: 778_000, last: 0.5, nth: 499_000, label: 3, typo: null })
  expect(stderr).toMatch(/typo.*nothing matches/)
})
