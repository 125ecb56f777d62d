import { link } from '../../../src/render/dashboard/markup.js'
import { timelinesOf } from '../../../src/render/dashboard/timeline.js'
import { importJson } from '../../../src/history/exchange/export-json.js'
import { exportOf, seriesOf, shaOf } from '../../support/histories.js'

const timelineOf = series => timelinesOf(importJson(JSON.parse(exportOf(seriesOf(series))))[0])[0]
const only = (run, value) => at => (at === run ? value : undefined)

test('older values convert to the present unit, and those that cannot are counted', () => {
  const units = ['B', 's', 'ms']
  const { points, inOtherUnits } = timelineOf({
    count: 3,
    measures: units.map((unit, run) => ({ id: 'm', unit, value: only(run, 2) }))
  })
  expect([points.map(point => point.value), inOtherUnits]).toEqual([[2000, 2], 1])
})

test('a late re-run replaces its first attempt in the chart, at that place', () => {
  const run = at => at === 1 && { id: '1000', commit: shaOf(0), attempt: 2, time: '2026-01-01T00:00:00Z' }
  const { points, rows } = timelineOf({ count: 3, run, measures: [{ id: 'm', value: at => at }] })
  expect(points.map(({ value, at }) => [value, new Date(at).toISOString().slice(0, 10)])).toEqual([
    [1, '2025-01-01'],
    [2, '2025-01-03']
  ])
  expect(rows.map(row => row.isStepped)).toEqual([false, false, true])
})

test('a measure that the newest run could not read is grey, and keeps its unit and its past', () => {
  const measures = [
    { id: 'm', unit: 'ms', value: only(0, 5), color: () => 'green' },
    { id: 'm', value: only(1, null), color: () => 'grey' }
  ]
  const { measure, color, points } = timelineOf({ count: 2, measures })
  expect([measure.value, measure.unit, color, points.length]).toEqual([null, 'ms', 'grey', 1])
})

test.each(['javascript:x()', 'JaVa\tScript:x()', ' javascript:x()', 'data:text/html,x', '//a.example', 'file:///x'])(
  '%j is neither imported nor linked',
  url => {
    expect(link('text', url).text).toBe('text')
    expect(() => timelineOf({ count: 1, measures: [{ id: 'm', link: url, value: () => 1 }] })).toThrow(
      'link is missing or not valid'
    )
    expect(() => timelineOf({ count: 1, measures: [{ id: 'm', value: () => 1 }], run: () => ({ url }) })).toThrow(
      'url is missing'
    )
  }
)
