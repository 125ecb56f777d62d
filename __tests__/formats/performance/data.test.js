import { BENCHMARKS } from '../pages/performance.js'
import { cases, readPage } from '../support.js'

describe('benchmark JSON', () => {
  test('times are in ms, and the unit gives the direction where it can', async () => {
    const { measures } = await readPage(BENCHMARKS)
    expect(Object.values(measures).map(({ id, value, unit, rules }) => [id, value, unit, rules.better])).toEqual([
      ['benchmark/parse', 0.0015, 'ms', 'lower'],
      ['benchmark/serve', 90, 'ops/sec', 'higher'],
      ['benchmark/bundle', 12, 'KiB', 'lower'],
      ['benchmark/__proto__', 5, '%', null]
    ])
  })

  const many = Array.from({ length: 5001 }, (_, index) => ({ name: `b${index}`, unit: 'ms', value: 1 }))
  cases([
    ['a number in quotes', '[{"name":"a","unit":"s","value":"1.5"}]', { 'benchmark/a': 1500 }],
    ['a value that is no number', '[{"name":"a","unit":"ms","value":null}]', /no number at `value`/],
    ['one name twice', JSON.stringify([many[0], many[0]]), /same name/],
    ['past the limit', JSON.stringify(many), /limit of 5000/]
  ])
})
