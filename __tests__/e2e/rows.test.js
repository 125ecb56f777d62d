import { brotliCompressSync, gzipSync } from 'node:zlib'
import { localProject } from '../support/local.js'
import { sparkgate } from '../support/run.js'

const pageOf = counts => {
  const total = Object.values(counts).reduce((sum, count) => sum + count)
  const rows = [...Object.entries(counts), ['Total', total]].map(([name, count]) => `<tr><td>${name}<td>${count}`)
  return { 'page.html': `<table><tr><th>Check<th>Orphans${rows.join('')}</table>` }
}
const configOf = keys => `measures:\n  orphans: { files: page.html, row: Total, column: Orphans, better: lower${keys} }`
const rowsIn = ({ details }) => Object.fromEntries(details.rows.map(row => [row.name, [row.baseline, row.value]]))

test('`by` names the data rows behind a total, with their baselines', async () => {
  const { run, record, space } = localProject(configOf(', by: Check, tolerance: 0'))
  await record(pageOf({ Invoices: 5, Refunds: 2 }))
  const { code, result } = await run(pageOf({ Invoices: 5, Refunds: 9 }))
  expect([code, rowsIn(result)]).toEqual([1, { Invoices: [5, 5], Refunds: [2, 9] }])
  expect((await sparkgate(space, ['--format', 'markdown'])).stdout).toContain('Refunds')
})

test('without `by`, no row is quoted', async () => {
  const { stdout } = await localProject(configOf('')).run(pageOf({ Invoices: 5, Refunds: 2 }))
  expect(stdout).not.toContain('Refunds')
})

test('a `by` that is no column keeps the figure, and warns', async () => {
  const { values, stderr } = await localProject(configOf(', by: Table')).run(pageOf({ Invoices: 5, Refunds: 2 }))
  expect([values.orphans, stderr]).toEqual([7, expect.stringContaining('its rows are not listed')])
})

test.each([
  ['raw', text => text.length],
  ['gzip', text => gzipSync(text, { level: 9 }).length],
  ['brotli', text => brotliCompressSync(text).length]
])('`size: %s` adds up the files, and names the one that grew', async (size, bytesOf) => {
  const { run, record } = localProject(`measures:\n  bundle: { files: 'out/*.js', size: ${size}, tolerance: 0 }`)
  const [same, before, after] = ['run()', 'let a = 1', 'let a = 1; export const longer = () => a * 1000']
  await record({ 'out/a.js': same, 'out/b.js': before })
  const { code, values, result } = await run({ 'out/a.js': same, 'out/b.js': after })
  expect([code, values.bundle]).toEqual([1, bytesOf(same) + bytesOf(after)])
  expect(rowsIn(result)['out/b.js']).toEqual([bytesOf(before), bytesOf(after)])
})
