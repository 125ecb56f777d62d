// Ten times the page, or ten times the measures, may take at most ten times as long.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CLI, medians, row, scratch } from './harness.js'
import { orphansOf, tablePage } from './large-page.js'

const ROWS_IN_5_MB = 34_500

const BY_SIZE = {
  '`row` and `column`': { row: 'case_0', column: 'Orphans' },
  'a whole `column`': { column: 'Orphans', pick: 'min' },
  '`label`': { label: 'Orphans in case 0' }
}
const BY_COUNT = {
  '`select`': n => ({ select: `tbody > tr:nth-child(${n + 1}) > .number` }),
  '`row` and `column`': n => ({ row: `case_${n}`, column: 'Orphans' }),
  '`label`': n => ({ label: `Orphans in case ${n}` })
}

const withLabels = (page, count) =>
  page.replace(
    '</body>',
    Array.from({ length: count }, (_, n) => `<p>Orphans in case ${n}: ${orphansOf(n)}</p>`).join('') + '</body>'
  )

/** A run over one page whose measures must give these values. */
function job(cwd, page, readings, values) {
  const measures = Object.fromEntries(readings.map((keys, index) => [`m${index}`, { files: 'page.html', ...keys }]))
  mkdirSync(cwd, { recursive: true })
  writeFileSync(path.join(cwd, 'page.html'), page)
  writeFileSync(path.join(cwd, 'sparkgate.yml'), JSON.stringify({ measures }))
  return {
    args: [CLI, '--format', 'json'],
    cwd,
    check(output) {
      const found = new Map(JSON.parse(output).measures.map(({ id, value }) => [id, value]))
      values.forEach((value, index) => assert.equal(found.get(`m${index}`), value))
    }
  }
}

function bySize(folder, [name, keys]) {
  const jobs = [1, 10].map(times =>
    job(path.join(folder, `${times}`), withLabels(tablePage(times * ROWS_IN_5_MB), 1), [keys], [orphansOf(0)])
  )
  const [small, large] = medians(jobs, 3)
  return row(`A 50 MB page, by ${name}`, large, '5 MB', small, 10)
}

function byCount(folder, [name, keysOf]) {
  const jobs = [100, 1000].map(count => {
    const indexes = Array.from({ length: count }, (_, n) => n)
    return job(
      path.join(folder, `${count}`),
      withLabels(tablePage(count), count),
      indexes.map(keysOf),
      indexes.map(orphansOf)
    )
  })
  const [few, many] = medians(jobs)
  return row(`1,000 measures from 1,000 rows, by ${name}`, many, '100 from 100', few, 10)
}

export default function growth() {
  const folder = scratch()
  return [
    ...Object.entries(BY_SIZE).map(way => bySize(folder, way)),
    ...Object.entries(BY_COUNT).map(way => byCount(folder, way))
  ]
}
