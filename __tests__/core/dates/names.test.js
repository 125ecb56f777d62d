import fc from 'fast-check'
import { datedNames } from '../../../src/core/dates/names.js'
import { inListOrder, pointsOf, sequencesOf } from '../../../src/core/dates/order.js'
import { Problem } from '../../../src/core/problem.js'

const parsed = (path, order = null) => datedNames([path], order)[0]

test.each([
  ['Stock DB3 (03 Jun 2026 - 11.00).html', 'Stock DB3', '11:00', 'Stock DB3 (03 Jun 2026)'],
  ['checks_2026-06-03T11-00.html', 'checks', '11:00', 'checks_2026-06-03'],
  ['checks_2026-06-03T11:00:59.123Z.html', 'checks', '11:00:59', 'checks_2026-06-03'],
  ['checks 2026-06-03T11-00-00+0200.HTM', 'checks', '11:00:00', 'checks 2026-06-03'],
  ['run-20260603-1100.html', 'run', '11:00', 'run-20260603'],
  ['run-20260603T110005.html', 'run', '11:00:05', 'run-20260603'],
  ['run-20260603110005123.html', 'run', '11:00:05', 'run-20260603'],
  ['run 2026.6.3 9h05.html', 'run', '09:05', 'run 2026.6.3'],
  ['Load JUNE 3rd, 2026 at 1.05 PM.html', 'Load', '13:05', 'Load JUNE 3rd, 2026'],
  ['Load 3 june 2026 12.30am.html', 'Load', '00:30', 'Load 3 june 2026'],
  ['Load 03-Jun-2026 12pm.html', 'Load', '12:00', 'Load 03-Jun-2026'],
  ['Load_03Jun2026_9_15_PM.html', 'Load', '21:15', 'Load_03Jun2026'],
  ['Load 03Jun2026 915pm.html', 'Load', '21:15', 'Load 03Jun2026'],
  ['Load 2026-Jun-03 (17.45).html', 'Load', '17:45', 'Load 2026-Jun-03'],
  ['Load 03-Jun-26.html', 'Load', null, 'Load 03-Jun-26'],
  ['Load 03 Jun 2026 - DB1.html', 'Load', null, 'Load 03 Jun 2026 - DB1'],
  ['Load 03 Jun 2026 - DB1 - 08.15.html', 'Load', '08:15', 'Load 03 Jun 2026 - DB1'],
  ['DB3 Jun 03 2026.html', 'DB3', null, 'DB3 Jun 03 2026'],
  ['shard-1-2-2026-06-03.html', 'shard-1-2', null, 'shard-1-2-2026-06-03'],
  ['build-2026-06-03-123.html', 'build', null, 'build-2026-06-03-123'],
  ['2026-06-03 11.00 Stock.html', 'Stock', '11:00', '2026-06-03 Stock'],
  ['out/2026-06-03_1100/stock.html', 'out/stock', '11:00', '2026-06-03/stock'],
  ['out/2026/06/03/stock.html', 'out/stock', null, '2026/06/03/stock'],
  ['out/2026-06-03/stock-11.00.html', 'out/stock', '11:00', '2026-06-03/stock'],
  ['out/2026-05-01/stock 2026-06-03.html', 'out/stock', null, 'stock 2026-06-03'],
  ['Load 3rd of June 2026.html', 'Load', null, 'Load 3rd of June 2026'],
  ['Load_11-00-05_2026-06-03.html', 'Load', '11:00:05', 'Load_2026-06-03'],
  ['Load 1.05 PM, 3 June 2026.html', 'Load', '13:05', 'Load 3 June 2026'],
  ['Ubuntu 22.04 2026-06-03.html', 'Ubuntu 22.04', null, 'Ubuntu 22.04 2026-06-03'],
  ['Load 2026-06-03 since 2026-05-01.html', 'Load', null, 'Load 2026-06-03 since 2026-05-01'],
  ['Проверка 03 Jun 2026.html', 'Проверка', null, 'Проверка 03 Jun 2026']
])('%s', (path, type, time, label) => {
  expect(parsed(path)).toEqual({ path, type, date: '2026-06-03', time, label })
})

test('day and month are settled by the key, else by a sibling, else not at all', () => {
  expect(['dmy', 'mdy'].map(order => parsed('a 03-06-2026-11-05.html', order))).toMatchObject([
    { date: '2026-06-03', time: '11:05' },
    { date: '2026-03-06', time: '11:05' }
  ])
  expect(datedNames(['a 03.06.2026.html', 'a 13.06.2026.html'], null)[0].date).toBe('2026-06-03')
  expect(datedNames(['a 03.06.2026.html', 'a 06.13.2026.html'], null)[0].date).toBe('2026-03-06')
  expect(parsed('a 06-06-2026.html').date).toBe('2026-06-06')
  expect(() => parsed('a 03-06-2026.html')).toThrow(/Set `date-order`/)
  expect(() => parsed('a 13-06-2026.html', 'mdy')).toThrow(/no date in the order mdy/)
  expect(() => datedNames(['a 13.06.2026.html', 'a 06.13.2026.html'], null)).toThrow(/has the day first/)
})

test.each(['latest.html', 'a 31 Feb 2026.html', 'a 2025-02-29.html', 'v1.2.3.html'])('%s has no date', path => {
  expect(() => parsed(path)).toThrow(`no date in the name of ${path}`)
})

test('files list by date, type and time; a day is the newest run of each type', () => {
  const paths = [
    'b 2026-01-02 0900',
    'a 2026-01-02 0800',
    'a 2026-01-01',
    'A 2026-01-02 1000',
    'c 2026-01-01 - x',
    'c 2026-01-01 - y'
  ]
  const names = inListOrder(datedNames(paths, null))
  const indexes = list => list.map(({ path }) => paths.indexOf(path))
  expect(indexes(names)).toEqual([3, 1, 0, 2, 4, 5])
  expect(sequencesOf(names)).toEqual([0, 1, 0, 0, 0, 0])
  expect([...pointsOf(names, 'sum')].map(indexes)).toEqual([
    [3, 0],
    [2, 4, 5]
  ])
  expect([...pointsOf(names, null)].flatMap(indexes)).toEqual([3, 0, 1, 2, 4, 5])
})

test('any name gives a real date and time, or one of our own errors', () => {
  const piece = fc.oneof(
    fc.constantFrom('2026', '06', '3', '31', 'Feb', 'may', 'T', 'pm', '24', '60', ...'-_./: ()'),
    fc.string({ unit: 'binary', maxLength: 3 })
  )
  const property = fc.property(
    fc.array(piece, { maxLength: 14 }),
    fc.constantFrom('', 'x 2026-06-03', '3 Feb 2026 '),
    (pieces, start) => {
      let name
      try {
        name = parsed(start + pieces.join(''))
      } catch (error) {
        return error instanceof Problem
      }
      return new Date(`${name.date}T${name.time ?? '00:00'}Z`).toISOString().startsWith(name.date)
    }
  )
  fc.assert(property, { seed: 1, numRuns: 5000 })
})
