import { expectAnswer, read, table } from './reader.js'

test.each([
  ['Time (s)', 2000], ['Time [in s]', 2000], ['Time, s', 2000], ['Time in seconds', 2000], ['Time (min)', 120_000],
  ['duration_s', 2000], ['Mean µs', 0.002], ['elapsedSeconds', 2000],
  ['ALL RUNS', 2], ['Last 30 seconds', 2], ['Wait per sec', 2], ['Plan S', 2], ['Time (p95)', 2], ['Time (kB)', 2]
])('2 under %j is %d ms', async (column, expected) => {
  expect(await read(table(`#Name | #${column}`, 'a | 2'), { row: 'a', column, unit: 'ms' })).toBe(expected)
}) // prettier-ignore

test.each([
  ['a minimum', table('#Wait (min) | #Wait (max)', '2 | 9'), { column: 'Wait (min)' }, 2],
  ['its own unit first', table('#Time (s)', '2 ms'), { column: 'Time (s)' }, 2],
  ["a row's name", table('#Name | #Value', 'Time (s) | 2'), { row: 'Time (s)', column: 'Value' }, 2000],
  ['a plural', table('#Name | #Value', 'Add item(s) | 2'), { row: 'Add item(s)', column: 'Value' }, 2],
  [
    'a column of units',
    table('#Name | #Score | #Units', 'a | 2 | s', 'b | 3 | ms'),
    { column: 'Score', each: 'Name' },
    { a: 2000, b: 3 }
  ],
  ['a JSON key', '{"duration_s": 2}', { json: '$.duration_s' }, 2000]
])('in ms, with %s', async (_, content, keys, expected) => {
  expectAnswer(await read(content, { ...keys, unit: 'ms' }), expected)
})

test.each([
  ['512M', 'MB', 512],
  ['512M', 'MiB', 512],
  ['1.5G', 'MiB', 1536],
  ['4.0K', 'B', 4000],
  ['1.5k', 'rows', 1500]
])('%s in %s is %d', async (text, unit, expected) => {
  expect(await read(`<p>${text}</p>`, { select: 'p', unit })).toBe(expected)
})
