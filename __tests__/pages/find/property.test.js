import fc from 'fast-check'
import { findOn, table } from './support.js'

const NAMES = [
  'api',
  'api-gateway',
  'web',
  'Zürich',
  'a/b.js',
  "it's",
  'C++ (x86)',
  'say "hi"',
  'key: #value',
  'shard 7'
]
const state = ({ errors }) => (errors % 2 ? 'failed' : 'passed')
const escaped = text => text.replaceAll('"', '&quot;')
const each = (rows, show, joint = '') => rows.map(show).join(joint)
const grouped = number => number.toLocaleString('en')

/** Each shows the same records, with statuses, stamps and classes that follow the values. */
const LAYOUTS = {
  'table.html': rows =>
    table(
      ['#', 'Status', 'Name', 'Errors', 'Pages'],
      ...rows.map((row, at) => [`${at + 1}.`, state(row), row.name, grouped(row.errors), grouped(row.pages)])
    ),
  'cards.html': rows =>
    each(
      rows,
      row =>
        `<section class="card ${state(row)}" id="c${row.pages}f3a9"><h2>${row.name}</h2><p><b>${row.errors}</b> errors</p><p>Pages: ${row.pages}</p></section>`
    ),
  'sentences.html': rows =>
    `<ul>${each(rows, row => `<li>${row.name} ${state(row)} with ${grouped(row.errors)} errors in ${row.pages} pages</li>`)}</ul>`,
  'attributes.html': rows =>
    each(
      rows,
      row =>
        `<div data-name="${escaped(row.name)}" data-state="${state(row)}" data-errors="${row.errors}" data-pages="${row.pages}"></div>`
    ),
  'script.html': rows => `<script>window.data = ${JSON.stringify({ rows })}</script>`,
  'data.json': rows => JSON.stringify(rows.map((row, at) => ({ id: at + 1, status: state(row), ...row }))),
  'data.xml': rows =>
    `<all>${each(rows, row => `<site result="${state(row)}" name="${escaped(row.name)}"><errors>${row.errors}</errors><pages>${row.pages}</pages></site>`)}</all>`,
  'table.txt': rows =>
    `| Name | Errors | Pages |\n${each(rows, row => `| ${row.name} | ${row.errors} | ${row.pages} |`, '\n')}`
}

/** Two runs over the same names, in different orders. No number stands twice. */
const runs = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 6 }).chain(names => {
  const count = names.length
  const run = (order, numbers) => order.map((name, at) => ({ name, errors: numbers[at], pages: numbers[count + at] }))
  return fc
    .record({
      order: fc.shuffledSubarray(names, { minLength: count }),
      numbers: fc.uniqueArray(fc.integer({ min: 10, max: 99_999 }), { minLength: 4 * count, maxLength: 4 * count }),
      name: fc.constantFrom(...names),
      field: fc.constantFrom('errors', 'pages')
    })
    .map(({ order, numbers, name, field }) => {
      const [first, next] = [run(names, numbers), run(order, numbers.slice(2 * count))]
      const figureIn = rows => rows.find(row => row.name === name)[field]
      return { first, next, typed: String(figureIn(first)), expected: figureIn(next) }
    })
})

test.each(Object.entries(LAYOUTS))('%s is read with its rows moved and all numbers changed', async (file, layout) => {
  const property = fc.asyncProperty(runs, async ({ first, next, typed, expected }) => {
    const { read, keys } = await findOn(layout(first), typed, file)
    expect({ keys, value: await read(layout(next)).catch(error => error.message) }).toEqual({ keys, value: expected })
  })
  await fc.assert(property, { seed: 4, numRuns: 40, includeErrorInReport: true })
})
