import { load } from 'cheerio'
import cmark from 'cmark-gfm-js'
import fc from 'fast-check'
import { pageAfterRun } from '../../src/render/branch-page.js'
import { MemoryStore } from '../../src/history/stores/memory.js'
import { rewriteSeries } from '../../src/history/format/rewrite.js'
import { oneLine } from '../../src/core/text.js'
import { importJson } from '../../src/history/exchange/export-json.js'
import { exportOf, seriesOf } from '../support/histories.js'
import { trickyText } from '../support/texts.js'

/** Stores a series, and gives the changes to the page and the reads that they took. */
async function pageOf(series, store = new MemoryStore()) {
  const [contents] = importJson(JSON.parse(exportOf(seriesOf(series))))
  await store.update('', snapshot => rewriteSeries(snapshot, contents))
  const reads = []
  let changes
  await store.update('', async snapshot => {
    const read = paths => (reads.push(paths), snapshot.read(paths))
    return (changes = await pageAfterRun({ ...snapshot, read }, contents.key))
  })
  return { changes, reads, store }
}

const rowsOf = readme => readme.split('\n').filter(line => line.includes('![badge]'))

test('only what changed is written, after one read besides that of the newest runs', async () => {
  const measures = [
    { id: 'same', value: () => 1 },
    { id: 'rising', value: at => at }
  ]
  const { store } = await pageOf({ count: 549, measures })
  const { changes, reads } = await pageOf({ count: 550, measures }, store)
  expect([...changes.keys()]).toEqual(['README.md', 'badges/default/main/rising.svg'])
  expect(reads).toEqual([
    ['series/default/main/runs/000/000005.jsonl'],
    ['README.md', 'badges/default/main/same.svg', 'badges/default/main/rising.svg']
  ])
})

test('the sparkline reaches into the segment before a new one', async () => {
  const { changes } = await pageOf({ count: 101, measures: [{ id: 'm', value: at => at }] })
  expect(rowsOf(changes.get('README.md'))).toEqual([expect.stringContaining('| **100** | ▲ 1 | ▁▂▃▃▄▅▆▆▇█ |')])
})

test('a measure that is gone loses its row, and its badge its value', async () => {
  const measures = [
    { id: 'stays', value: () => 1 },
    { id: 'goes', value: at => (at === 0 ? 7 : undefined) }
  ]
  const { changes } = await pageOf({ count: 2, measures })
  expect(rowsOf(changes.get('README.md'))).toHaveLength(1)
  expect(changes.get('badges/default/main/goes.svg')).toContain('<title>goes: no value</title>')
})

test("a dated measure's row comes from its points, a day at a time with `combine`", async () => {
  const point = (date, time, type, value) => ({ measure: 'm', date, time, type, value, label: type, path: type })
  const points = [
    point('2024-12-31', null, 'a', 9),
    point('2025-01-01', '09:00', 'a', 5),
    point('2025-01-01', '10:00', 'a', 1),
    point('2025-01-01', null, 'b', 2)
  ]
  const { changes } = await pageOf({
    count: 1,
    points,
    measures: [{ id: 'm', dated: true, combine: 'sum', value: () => 3 }]
  })
  expect(rowsOf(changes.get('README.md'))).toEqual([expect.stringContaining('| **3** | ▼ 6 | █▁ |')])
})

test('a long table keeps its worst rows, and every measure its badge', async () => {
  const measures = Array.from({ length: 130 }, (_, at) => ({
    id: `m${at}`,
    value: () => 1,
    color: () => (at === 129 ? 'red' : 'blue')
  }))
  const { changes } = await pageOf({ count: 1, measures })
  const rows = rowsOf(changes.get('README.md'))
  expect([rows.length, rows[0], changes.size]).toEqual([100, expect.stringContaining('🔴 | m129'), 131])
  expect(changes.get('README.md')).toContain('30 more are not listed.')
})

test('an introduction that someone wrote stays, whatever its line ends', async () => {
  const measures = [{ id: 'm', value: at => at }]
  const { store, changes: first } = await pageOf({ count: 1, measures })
  const edited = first
    .get('README.md')
    .replace(/^[^<]*/, '# Ours\n\n')
    .replaceAll('\n', '\r\n')
  await store.update('', () => new Map([['README.md', edited]]))
  const readme = (await pageOf({ count: 2, measures }, store)).changes.get('README.md')
  expect([readme.split('\n')[0], rowsOf(readme)]).toEqual(['# Ours', [expect.stringContaining('**1**')]])
})

test('any name stays text in the README and in a badge, and makes a safe path', async () => {
  const bare = text => text.replace(/[\s\u200b\uffff\ufffd]/g, '')
  const property = fc.asyncProperty(trickyText, trickyText, trickyText, async (suite, id, text) => {
    const title = `T${text}`
    const measures = [{ id, title, unit: text, icon: text, link: 'https://a.example/)|<b>', value: at => at }]
    const { store } = await pageOf({ suite, branch: id, count: 1, measures })
    const { changes } = await pageOf({ suite, branch: id, count: 2, measures }, store)
    const [[, readme], [path, svg]] = changes
    const $ = load(cmark.convertUnsafe(readme))
    expect(['h2', 'table', 'td', 'img', 'a'].map(name => $(name).length)).toEqual([1, 1, 7, 1, 3])
    expect($('body :not(h1, h2, p, table, thead, tbody, tr, th, td, a, img, strong, span)')).toHaveLength(0)
    expect(bare($('td a').text())).toBe(bare(oneLine(title, 200)))
    expect([$('img').attr('src'), path]).toEqual([path, expect.stringMatching(/^badges(\/[a-z\d][\w.-]*){3}$/)])
    const badge = load(svg, { xml: true })
    expect(
      badge(':not(svg, title, linearGradient, stop, clipPath, rect, g, text, filter, feGaussianBlur)')
    ).toHaveLength(0)
    expect(bare(badge('title').text())).toContain(bare(oneLine(title, 60)))
    expect(svg).not.toMatch(/[\p{Cc}\p{Cs}\ufffe\uffff]|&(?!(amp|lt|gt|quot|apos);)/u)
  })
  await fc.assert(property, { seed: 6, numRuns: 150 })
})
