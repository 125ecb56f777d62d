import fc from 'fast-check'
import { NeedsWholePage } from '../../../src/pages/tree/gap.js'
import { Page } from '../../../src/pages/tree/page.js'
import { elementsIn } from '../../../src/pages/tree/text.js'
import { needsOf } from '../../../src/pages/keys/source.js'
import { answerFrom, pageOf } from '../keys/reader.js'
import { sloppyPage, sloppyTables, streamableSelector } from './sloppy.js'

const streamed = (html, readings, chunkBytes) =>
  Page.of('page.html', Buffer.from(html), { needs: needsOf(readings), chunkBytes })

/** A page that does not fall back to the whole, so that the tests see how often streaming gives the answer. */
const withoutFallback = page => ({ read: work => work(page) })

/** The share of the readings that were answered from the streamed page alone. */
async function compareWays(pages, reading, numRuns) {
  let [asked, answered] = [0, 0]
  const readingLists = fc.array(reading, { minLength: 1, maxLength: 7 })
  const property = fc.asyncProperty(
    pages,
    readingLists,
    fc.constantFrom(3, 17, 60, 400),
    async (html, readings, size) => {
      const [whole, part] = [await pageOf(html), await streamed(html, readings, size)]
      for (const keys of readings) {
        asked++
        const answer = await answerFrom(withoutFallback(part), keys).catch(error => {
          if (!(error instanceof NeedsWholePage)) throw error
          return error
        })
        if (answer instanceof NeedsWholePage) continue
        answered++
        expect(answer).toEqual(await answerFrom(whole, keys))
      }
    }
  )
  await fc.assert(property, { seed: 1, numRuns })
  return answered / asked
}

const PICK = fc.constantFrom('single', 'first', 'last', 'count', 'sum', 2)
const merged = (...parts) => fc.tuple(...parts).map(all => Object.assign({}, ...all))

test('a streamed page gives the same answers to selectors as a whole one', async () => {
  const more = fc.constantFrom({}, {}, { match: '\\d+' }, { attribute: 'data-n' }, { label: 'Total' })
  const reading = merged(fc.record({ select: streamableSelector, pick: PICK }), more)
  expect(await compareWays(sloppyPage, reading, 400)).toBeGreaterThan(0.7)
})

test('a streamed page gives the same cells as a whole one', async () => {
  const row = fc.constantFrom('first', 'last', 'key', 'Total', 'r7', '42')
  const column = fc.constantFrom({ column: 'Count' }, { column: 'Size' }, {})
  const scope = fc.constantFrom({}, {}, {}, { select: '#x' }, { select: '.a' }, { select: 'tbody:last-child' })
  const cells = merged(fc.record({ row, pick: PICK }), column, scope)
  const elements = fc.record({ select: fc.constantFrom('tr:last-child', 'tr.a', 'tr:nth-child(40) > td'), pick: PICK })
  expect(await compareWays(sloppyTables, fc.oneof(cells, cells, elements), 80)).toBeGreaterThan(0.5)
})

const rows = Array.from({ length: 5000 }, (_, n) => `<tr><td>r${n}</td><td>${n}</td></tr>\n`)

test.each([
  ['one body', `<tbody>${rows.join('')}</tbody>`],
  ['a body for each row', rows.map(row => `<tbody>${row}</tbody>`).join('')]
])('keeps little of a long table with %s', async (_, body) => {
  const readings = [
    { row: 'r4000', column: 'Count' },
    { row: 'last', column: 'Count' },
    { select: '#end' },
    { select: 'td', pick: 4 }
  ]
  const page = await streamed(`<table><thead><tr><th>Name<th>Count</thead>${body}</table><p id=end>1`, readings, 1000)
  const answers = await Promise.all(readings.map(keys => answerFrom(withoutFallback(page), keys)))
  expect(answers).toEqual([4000, 4999, 1, 1])
  expect([...elementsIn(page.root)].length).toBeLessThan(400)
})

test('keeps only the table that has the row', async () => {
  const keys = { row: 'r4000', column: 'Count' }
  const page = await streamed(rows.map(row => `<table><tr><th>Name<th>Count${row}</table>`).join(''), [keys], 1000)
  expect(await answerFrom(withoutFallback(page), keys)).toBe(4000)
  expect(page.tables.length).toBeLessThan(20)
})

test('parses the page again when misnested tags move what was dropped', async () => {
  const html = `<b><div>${'<i>1</i>'.repeat(100)}</b></div>`
  const keys = { select: 'div > b > i', pick: 'sum' }
  await expect(answerFrom(withoutFallback(await streamed(html, [keys], 50)), keys)).rejects.toThrow(NeedsWholePage)
  expect(await answerFrom(await streamed(html, [keys], 50), keys)).toBe(100)
})

test.each([
  [{ select: 'h2 + p' }],
  [{ select: 'div:has(b)' }],
  [{ select: 'p:not(:last-child)' }],
  [{ select: 'td:contains(a)' }],
  [{ column: 'Count' }],
  [{ label: 'Count' }],
  [{ match: /\d/g }]
])('%j needs the whole page', keys => expect(needsOf([{ select: '#a' }, keys])).toBeUndefined())
