import { readFileSync } from 'node:fs'
import { FORMATS } from '../../../src/formats/list.js'
import { istanbul } from '../pages/coverage.js'
import { junit } from '../pages/test-data.js'
import { html, titled } from '../pages/markup.js'
import { eslint } from '../pages/findings.js'
import { named, readFolder, readPage, tests } from '../support.js'

const SCHEMA = JSON.parse(readFileSync(new URL('../../../docs/sparkgate.schema.json', import.meta.url), 'utf8'))
const FORMAT_NAMES = SCHEMA.properties.reports.anyOf[0].anyOf[1].properties.format.enum

test('the names that a config may use are those of the formats', () => {
  expect(FORMATS.map(({ name }) => name)).toEqual(FORMAT_NAMES)
})

test('a measure has its title, unit, direction, pages and weight', async () => {
  const { measures } = await readFolder({ 'a.html': istanbul() }, [named('a.html', { name: 'api' })])
  expect(measures['api/coverage.lines']).toMatchObject({
    title: 'Line coverage (api)',
    unit: '%',
    value: 75,
    rules: { better: 'higher', green: null },
    pages: ['a.html'],
    shares: [],
    addition: { kind: 'weighted', weight: 4 }
  })
})

test('entries of one name add up, entries of different names do not, and a file counts once', async () => {
  const files = { 'a.xml': junit(1), 'b.xml': junit(2), 'c.xml': junit(4) }
  const { values } = await readFolder(files, [
    named('a.xml'),
    named(['a.xml', 'b.xml']),
    named('c.xml', { name: 'web' })
  ])
  expect([values['tests.total'], values['web/tests.total']]).toEqual([3, 4])
})

test('each pattern must match a file', async () => {
  const { errors } = await readFolder({ 'a.xml': junit(1) }, [named(['a.xml', 'shard2/*.xml'])])
  expect(errors).toEqual({ 'shard2/*.xml': expect.stringMatching(/no file matches/) })
})

test.each([
  ['a page of no known format', titled('Ours', '<p>12</p>'), /sparkgate find page NUMBER/],
  ['an empty file', '', /file is empty/],
  [
    'a frameset',
    '<html><frameset><frame src="menu.html"><frame src="main.html"></frameset></html>',
    /Use main\.html instead/
  ],
  [
    'a redirect',
    html('<meta http-equiv="refresh" content="0; url=\'src/index.html\'">', ''),
    /Use src\/index\.html instead/
  ]
])('%s is an error that says what to do', async (_, page, message) => {
  expect((await readPage(page)).errors).toEqual({ page: expect.stringMatching(message) })
})

test('`format` reads a page that is not recognised, and refuses a page of another kind', async () => {
  const files = { 'a.html': eslint('0 problems').replace('id="overview"', '') }
  expect((await readFolder(files, [named('a.html')])).values).toEqual({})
  expect((await readFolder(files, [named('a.html', { format: 'eslint' })])).values['lint.total']).toBe(0)
  for (const format of FORMAT_NAMES.filter(name => name !== 'eslint')) {
    expect([format, (await readFolder(files, [named('a.html', { format })])).values]).toEqual([format, {}])
  }
})

describe('sub-pages', () => {
  const files = {
    'coverage/index.html': istanbul(),
    'coverage/a/index.html': istanbul({ folder: 'a', lines: '1/1' }),
    'coverage/b/index.html': istanbul({ folder: 'b', lines: '2/3' })
  }

  test('are passed over beside their summary', async () => {
    for (const reports of [[named('coverage/**/*.html')], Object.keys(files).map(name => named(name))]) {
      const { values, errors } = await readFolder(files, reports)
      expect([values['coverage.lines'], errors]).toEqual([75, {}])
    }
  })

  test('are an error without it', async () => {
    const { values, errors } = await readFolder(files, [named('coverage/*/index.html')])
    expect([values, Object.values(errors)]).toEqual([{}, [expect.stringMatching(/sub-page/)]])
  })

  test('one that is named alone is read, with a warning', async () => {
    const { values, notes } = await readFolder(files, [named('coverage/a/index.html')])
    expect([values['coverage.lines'], notes]).toEqual([100, expect.stringMatching(/is a sub-page/)])
  })
})

test('result files are all counted, though their names differ only by a time', async () => {
  const files = {
    'run_2026-01-05_10_00_00.xml': junit(1, 1),
    'run_2026-01-05_10_00_09.xml': junit(2),
    'none.xml': junit(0)
  }
  expect(await readFolder(files, [named('*.xml')])).toMatchObject({ values: tests(3, 1, 0), errors: {} })
})
