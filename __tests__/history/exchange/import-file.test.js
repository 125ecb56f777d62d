import fc from 'fast-check'
import { decode } from '../../../src/host/files/decode.js'
import { readWholeHistory } from '../../../src/history/edit/whole-series.js'
import { MemoryStore } from '../../../src/history/stores/memory.js'
import { rewriteSeries } from '../../../src/history/format/rewrite.js'
import { Problem } from '../../../src/core/problem.js'
import { parseCsv } from '../../../src/history/exchange/csv.js'
import { exportCsv } from '../../../src/history/exchange/export-csv.js'
import { exportJson } from '../../../src/history/exchange/export-json.js'
import { parseImport } from '../../../src/history/exchange/import-file.js'
import { arrivalsOf, planImport } from '../../../src/history/exchange/import.js'
import { benchmarkData, exportOf, seriesOf } from '../../support/histories.js'
import { trickyText } from '../../support/texts.js'

const DESTINATION = { usual: { suite: 'default', branch: 'main' }, configured: [] }
const parsed = (text, options) => parseImport(text, { stem: 'file', ...options })
const planOf = (text, history = [], options) =>
  planImport(history, arrivalsOf(parsed(text, options), { ...DESTINATION, ...options }))

/** Each run of a CSV as "time name=value unit …". */
function runsOf(text, options) {
  return [...parsed(text, options).groups.values()].flat().map(({ time, commit, values }) => {
    const all = values.map(({ name, value, unit }) => `${name}=${value}${unit ?? ''}`)
    return [time.replace(/(T00:00)?:00.000Z$/, ''), ...(commit ? [commit] : []), ...all].join(' ')
  })
}

describe('a CSV of dates and values', () => {
  const CLEAN = ['2025-01-30 Größe=1234.5', '2025-01-31 Größe=-2']
  const LINES = ['Datum;Größe', '30.01.2025;1.234,5', '31.01.2025;-2']

  test.each([
    ['plain', 'date,Größe\n2025-01-30,1234.5\n2025-01-31,-2\n'],
    ['semicolons and decimal commas', LINES.join('\r\n')],
    ['old Mac line ends', LINES.join('\r')],
    [
      'a title, empty rows and empty columns',
      ';Unsere Zahlen, 2025;;\n;Stand;01.02.2025;\n;;;\n;Datum;Größe;\n;30.01.25;1 234,5;\n\n;31.01.25;−2;\n'
    ],
    ['a title with a date', `Export 01.02.2025\n${LINES.join('\n')}`],
    ['tabs', 'Date\tGröße\n1/30/2025\t1,234.5\n1/31/2025\t-2'],
    ['quoted numbers', '"Date","Größe"\n"Jan 30, 2025","1.234,5"\n"Fri, 31 Jan 2025","-2"'],
    ["Excel's sep line", 'sep=|\ndate|Größe\n20250130|1234.5\n20250131|-2'],
    ['the date last and the newest first', 'Größe, date\n-2, 2025/01/31\n1\u202f234.5, 2025/01/30'],
    ['decomposed accents', LINES.join('\n').normalize('NFD')],
    [
      'a footer, gaps and a column of remarks',
      'date,Größe,note\n2025-01-29,n/a,\n2025-01-30,1234.5,"a;\nb"\n2025-01-31,-2,c\nAverage,616,'
    ]
  ])('%s', (_, text) => expect(runsOf(text)).toEqual(CLEAN))

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${LINES.join('\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(LINES.join('\r\n'), 'latin1')]
  ])('in %s', (_, bytes) => expect(runsOf(decode(bytes))).toEqual(CLEAN))

  test.each([
    ['2025-01-30T14:05:00+02:00,1', '2025-01-30T12:05 file=1'],
    ['2025-01-30 23:05:07.25 -0530,1', '2025-01-31T04:35:07.250Z file=1'],
    ['1/30/25 2:05 PM,1', '2025-01-30T14:05 file=1'],
    ['1738245900,1', '2025-01-30T14:05 file=1'],
    ['01.02.2025;1,234', '2025-02-01 file=1.234'],
    ['date,value\n2025-01-30,"1,234"', '2025-01-30 file=1234'],
    ['date,size\n2025-01-30,1738245900', '2025-01-30 size=1738245900'],
    ['Date;Time;Lines (%);Build [s]\n30.01.2025;14:05;85,5;12', '2025-01-30T14:05 Lines=85.5% Build=12s'],
    ['Date,Build,Tests\n,[ms],-\n2025-01-30,1,2', '2025-01-30 Build=1ms Tests=2'],
    ['date,time\n2025-01-30,01:30', '2025-01-30 time=90s'],
    ['date,commit,p95\n2025-01-30,1234567,2m 3s', '2025-01-30 1234567 p95=123s'],
    ['date,metric,value,unit,build\n2025-01-30,a,1,ms,7\n2025-01-30,__proto__,$2,,7', '2025-01-30 a=1ms __proto__=2']
  ])('%j', (text, run) => expect(runsOf(text)).toEqual([run]))

  test.each([
    ['01/02/2025,1', { dateOrder: 'mdy' }, '2025-01-02 file=1'],
    ['2025-01-30;1.234', { decimal: ',', measure: 'm', unit: 'ms' }, '2025-01-30 m=1234ms'],
    ['date,a,b\n2025-01-30,1,2', { measure: 'b' }, '2025-01-30 b=2'],
    ['date,name,value\n2025-01-30,a,1\n2025-01-30,b,2', { measure: 'b' }, '2025-01-30 b=2']
  ])('%j with %j', (text, options, run) => expect(runsOf(text, options)).toEqual([run]))

  test.each([
    ['01/02/2025,1', '"01/02/2025" can be read day first or month first. Add --date-order'],
    ['13/02/2025,1\n02/13/2025,1', 'has the day first'],
    ['2025-01-30;1.234', 'line 1: the number can be read two ways, and no other number settles it'],
    [
      '2025-01-30;1,5\n2025-01-31;1.5\n2025-02-01;1,234',
      'line 3: the number can be read two ways, and the file has both'
    ],
    ['date,m\n2025-01-30,85,5', 'line 2 has more cells than the header'],
    ['2025-01-30,85,5', 'each needs a header of its own'],
    ['date,m\n2025-01-30,1\n2025-02-31,2', 'line 3: "2025-02-31" is not a date'],
    ['date,m\n2025-02-31,1\n2025-03-01,2', 'line 2: "2025-02-31" is not a date'],
    ['date,m\n2025-01-30,1\n2025-01-31,1.2.3', 'line 3: "1.2.3" is not a number'],
    ['date,m\n2025-01-30,"1', 'a quotation mark is not closed'],
    ['a,b\n1,2', 'nor a CSV with a column of dates'],
    ['1,'.repeat(1001), 'more than 1000 columns'],
    [' \n', 'the file is empty'],
    ['PK\x03\x04', 'Save the sheet as CSV'],
    ['{"format":"sparkgate-export","version":2}', 'Update Sparkgate'],
    ['window.BENCHMARK_DATA = {"entries": alert(1)}', 'its JSON is damaged or cut off'],
    ['[{"name":"a"}]', 'neither an export of Sparkgate nor']
  ])('%j is refused', (text, message) => expect(() => parsed(text)).toThrow(message))

  test('what is left out is named', () => {
    expect(parsed('date,value,who\n2025-01-30,1,me\nTotal,1,').warnings).toEqual([
      'No header names the measure, so it is named after the file: "file". --measure names another.',
      'Lines without a date are left out: 3.',
      'These columns are left out: "who".'
    ])
  })

  test('a column finds its measure by title, and takes its unit and its bounds', () => {
    const rules = { better: 'lower', green: 2000 }
    const history = parsed(
      exportOf(
        seriesOf({ count: 1, measures: [{ id: 'build', title: 'Build time', unit: 'ms', rules, value: () => 1 }] })
      )
    ).series
    const [{ runs }] = planOf('date,build time\n2024-01-01,1500\n2024-01-02,2.5 s', history).rewritten
    expect(runs.map(({ values: [{ definition, value, color }] }) => [definition.id, value, color])).toEqual([
      ['build', 1500, 'green'],
      ['build', 2500, 'red'],
      ['build', 1, 'blue']
    ])
  })

  test('two rows of one day both count, once, and a second file adds its values to the same runs', () => {
    const text = 'date,a\n2025-01-30,1\n2025-01-30,1'
    const { rewritten, lines } = planOf(text)
    expect([lines, planOf(text, rewritten).lines]).toEqual([['default on main: gains 2 runs ("a")'], []])
    expect(planOf('date,a,b\n2025-01-30,5,6', rewritten)).toMatchObject({
      lines: ['default on main: gains 1 further value ("a", "b")'],
      warnings: ['default on main keeps its own where the file differs, in 1 value.']
    })
  })

  test('a file whose unit changes is the same the second time', () => {
    const text = 'date,a\n2025-01-30,900 ms\n2025-01-31,1.1 s'
    expect(planOf(text, planOf(text).rewritten)).toEqual({ rewritten: [], lines: [], warnings: [] })
  })

  test('a dated measure gains points for earlier days that have none, so that no day counts twice', () => {
    const points = [{ measure: 'm', date: '2025-01-02', value: 5, type: 'a', label: 'a', path: 'a' }]
    const history = parsed(
      exportOf(seriesOf({ count: 1, points, measures: [{ id: 'm', dated: true, combine: 'sum', value: () => 5 }] }))
    ).series
    const text = 'date,m\n2025-01-01,4\n2025-01-02,5\n2025-01-03,6'
    const { lines, warnings } = planOf(text, history)
    expect(lines).toEqual(['default on main: gains 1 dated point ("m")'])
    expect(warnings).toEqual([expect.stringContaining('leaves out 2 values')])
    expect(() => planOf(text, [], { configured: [{ id: 'm', unit: null, dated: true }] })).toThrow('Record a run first')
  })
})

describe('data.js', () => {
  const bench = (name, value, unit = 'ns/iter') => ({ name, value, unit })
  const definitionsOf = (text, options) =>
    planOf(text, [], options).rewritten[0].runs[0].values.map(({ definition: { id, unit, rules } }) => [
      id,
      unit,
      rules.better
    ])

  test('names become ids, with the direction that tool or unit gives', () => {
    const text = benchmarkData({
      B: [
        [bench('fib', 1), bench('fib', 2, 'B/op'), bench('fib', 3), bench('rate', '4', 'ops/sec'), bench('nan', null)]
      ]
    })
    expect(definitionsOf(text)).toEqual([
      ['fib', 'ns/iter', 'lower'],
      ['fib (B/op)', 'B/op', 'lower'],
      ['rate', 'ops/sec', 'higher']
    ])
    expect(parsed(text).warnings).toEqual([expect.stringContaining('left out: "fib", "nan".')])
    expect(definitionsOf(text, { asReport: true })[0]).toEqual(['benchmark/fib', 'ms', 'lower'])
  })

  test('several entries become suites, unless one is chosen', () => {
    const text = benchmarkData({ Rust: [[bench('a', 1)]], Go: [[bench('a', 2)]] })
    const suitesOf = options => planOf(text, [], options).rewritten.map(({ key }) => key.suite)
    expect([suitesOf(), suitesOf({ suite: 'Go' }), suitesOf({ suite: 'x', entry: 'Go' })]).toEqual([
      ['Rust', 'Go'],
      ['Go'],
      ['x']
    ])
    expect(() => suitesOf({ suite: 'x' })).toThrow('choose one of its entries with --entry: "Rust", "Go".')
  })
})

async function stored(history) {
  const store = new MemoryStore()
  for (const contents of history) await store.update('', snapshot => rewriteSeries(snapshot, contents))
  return readWholeHistory(await store.snapshot(), () => true)
}

const textOf = pieces => [...pieces].join('')

test('any history comes back from either export, and no cell of the CSV is a formula', async () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true })
  const property = fc.asyncProperty(trickyText, trickyText, trickyText, number, async (suite, id, text, value) => {
    const measures = [0, 1].map(run => ({
      id,
      title: text,
      unit: text + run,
      shards: 2,
      value: at => (at % 2 === run ? value : undefined)
    }))
    const points = [
      { measure: id, date: '2025-01-01', time: '09:00', value, unit: text, type: text, label: id, path: suite }
    ]
    const run = () => ({ commit: text, id: null, time: '2025-01-01T00:00:00Z' })
    const history = await stored(
      parsed(exportOf(seriesOf({ suite, branch: text, count: 3, measures, points, run }))).series
    )
    const [json, csv] = [textOf(exportJson(history)), textOf(exportCsv(history))]
    expect(json).toContain('"shards":2')
    for (const file of [json, csv]) {
      expect(textOf(exportJson(await stored(planOf(file).rewritten)))).toBe(json)
      expect(planOf(file, history)).toMatchObject({ rewritten: [], warnings: [] })
    }
    const cells = parseCsv(csv).rows.flatMap(row => row.cells)
    expect(cells.filter(cell => /^[\t\r]|^\s*[=+\-@]/.test(cell) && Number(cell) !== value)).toEqual([])
  })
  await fc.assert(property, { seed: 7, numRuns: 150 })
})

test('a damaged file gives a history that can be read back, or one of our own errors', async () => {
  const series = seriesOf({
    count: 2,
    measures: [{ id: 'm', value: at => at }],
    points: [{ measure: 'd', date: '2025-01-01', value: 1, type: 'a', label: 'a', path: 'a' }]
  })
  const seeds = [
    exportOf(series),
    textOf(exportCsv(parsed(exportOf(series)).series)),
    benchmarkData({ B: [[{ name: 'a', value: 1, unit: 'ms' }]] }),
    'Title\nDatum;Zeit;a (ms);b\n30.01.2025;14:05;1.234,5;2 %\n31.01.2025;09:00;3;4\n',
    'date,name,value,unit,commit\n2025-01-30T10:00:00+02:00,a,1,s,abc\n1738245900,b,2,,\n'
  ]
  const scraps = fc.oneof(trickyText, fc.constantFrom('', 'null', '[]', '{}', '1e999', '-1', '99', '0', ',', '"'))
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), scraps), { minLength: 1, maxLength: 3 })
  const outcomes = new Set()
  const property = fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, changes) => {
    const text = changes.reduce(
      (all, [at, length, scrap]) => all.slice(0, at % all.length) + scrap + all.slice((at % all.length) + length),
      seed
    )
    let plan
    try {
      plan = planOf(text)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
    }
    outcomes.add(!!plan)
    if (plan) expect((await stored(plan.rewritten)).length).toBe(plan.rewritten.length)
  })
  await fc.assert(property, { seed: 8, numRuns: 3000 })
  expect(outcomes.size).toBe(2)
})
