import { readFileSync } from 'node:fs'
import path from 'node:path'
import Ajv from 'ajv'
import fc from 'fast-check'
import { parse } from 'yaml'
import { loadConfig } from '../../src/config/load.js'
import { Problem } from '../../src/core/problem.js'
import { ROOT } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const load = (text, more) => loadConfig({ directory: workspace({ 'sparkgate.yml': text }).directory, ...more })
const measure = (...lines) => ['measures:', '  m:', '    files: a.html', ...lines.map(line => `    ${line}`)].join('\n')

test.each([
  [measure('selcet: b'), 'sparkgate.yml:4: measures.m.selcet: there is no such key. Did you mean "select"?'],
  ['mesures: {}', 'sparkgate.yml:1: mesures: there is no such key. Did you mean "measures"?'],
  [measure('constructor: 1'), /:4: measures.m.constructor: there is no such key/],
  [measure('better: heigher'), /:4: measures.m.better: it must be one of higher, lower. Did you mean "higher"/],
  [measure('pick: frist'), /:4: measures.m.pick: .*Did you mean "first"/],
  [measure('pick: 0'), /a position from 1/],
  [measure('green: lots'), /:4: measures.m.green: "lots" is not a number/],
  [measure('green:'), /:4: measures.m.green: it has no value/],
  [measure('tolerance: [5%, -1]'), /"-1" is no tolerance/],
  [measure('gate: maybe'), /true or false/],
  [measure('select: #total'), /:4: select: YAML takes "#total" for a comment. Write select: '#total'/],
  [measure('select: table #total'), /:4: select: YAML takes "#total" for a comment. Write select: 'table #total'/],
  ['measures:\n  m: { files: a.html, select: #total }\n', /:2: .*put a selector such as #id in quotes/],
  [measure('select: [data-x]'), /:4: measures.m.select: .*put it in quotes/],
  [measure('select: "td >"'), /:4: measures.m.select: .*not a CSS selector/],
  [measure("match: '(\\d'"), /:4: measures.m.match: it is not a regular expression/],
  [measure('match: "(\\d+)"'), /:4: .*single quotes/],
  [measure('json: totals.lines'), /:4: measures.m.json: .*not a JSONPath/],
  [measure('unit: %'), /:4: unit: .*single quotes/],
  ['reports: *.html', /:1: .*taken for a YAML alias/],
  ['reports:\n  - a.html\n  - !b.html', /:3: .*taken for a YAML tag/],
  ['reports: [{ files: a, format: jacocco }]', /Did you mean "jacoco"/],
  [measure('link: javascript:alert(1)'), /:4: measures.m.link: a link must start with http/],
  [measure('select: a', 'select: b'), /:5: the key "select" is given twice, first at sparkgate.yml:4/],
  ['measures:\n\tm:\n\t\tgreen: 1', /:2: .*indented with a tab/],
  ['measures:\n  m: { select: b }', /:2: measures.m.select: it needs `files`/],
  ['measures:\n  - m', /:1: measures must be a mapping/],
  ['measures:\n  a*: { files: x }', /an id with \* gives rules only/],
  [measure('label: a', 'row: b'), /either `label`, or `row`/],
  [measure('each: Name'), /it needs `column`/],
  [measure('formula: a'), /it needs `values`/],
  [measure('values: { a: { select: b } }'), /they need a `formula`/],
  [measure('values: { total: { select: b } }', 'formula: totl'), /:5: measures.m.formula: .*Did you mean "total"/],
  [measure('values: { a: { selct: b } }', 'formula: a'), /:4: measures.m.values.a.selct: /],
  [measure('values: { a: { select: b } }', 'formula: a', 'pick: sum'), /:6: .*has no effect/],
  ['points: 0', /from 1 to 100/]
])('%j is refused', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message)
})

test('quoted numbers, yes and no, any line ends and any encoding read as a clean file does', async () => {
  const clean = measure(
    'title: Größe',
    'select: b # the figure',
    'green: 1000',
    'gate: false',
    'optional: true',
    'pick: 2'
  )
  const quoted = measure('title: Größe', 'select: b', 'green: "1,000"', 'gate: No', 'optional: yes', "pick: '2'")
  const expected = await load(clean)
  expect(expected.settings).toMatchObject([{ green: { value: 1000 }, gate: false, optional: true }])
  const utf16 = Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le')
  for (const text of [
    clean.replace(/(?<=^ *|: ) |(?<=:) /gm, '\u00a0'),
    quoted,
    `\ufeff${clean}`,
    clean.replaceAll('\n', '\r'),
    utf16,
    Buffer.from(clean, 'latin1')
  ]) {
    expect(await load(text)).toEqual(expected)
  }
})

test('text that looks like a number or a boolean stays as typed', async () => {
  const { sources } = await load(measure('row: 1.10', 'column: no'))
  expect(sources[0].values.get('')).toMatchObject({ row: '1.10', column: 'no' })
})

test('anchors and merge keys work, and inline measures win key by key', async () => {
  const text = 'measures:\n  a: &base { files: a.html, green: 1, better: lower }\n  b: { green: 2, <<: *base }'
  const { settings, sources } = await load(text, { measures: 'a: { green: 3 }' })
  expect([sources.length, ...settings.map(({ green }) => green.value)]).toEqual([2, 3, 2])
})

test.each([
  ['', null],
  ['measures: { coverage.lines: { green: 1 } }', null],
  [measure(), []],
  ['measures: { m: { files: a, each: N, column: V }, m/x: { green: 1 } }', []],
  ['reports: [a, "!b", { files: c, name: api }]', [{ files: ['a', '!b'] }, { files: ['c', '!b'], name: 'api' }]]
])('for %j the reports are %j, where null means discovery', async (text, reports) => {
  expect(await load(text)).toMatchObject({ reports })
})

test('two config files, or a named one that is missing, are errors', async () => {
  const { directory } = workspace({ 'sparkgate.yaml': '', '.github/sparkgate.yml': '' })
  await expect(loadConfig({ directory })).rejects.toThrow(/Both .* exist/)
  await expect(loadConfig({ directory, file: 'other.yml' })).rejects.toThrow(
    'The config other.yml: the file does not exist.'
  )
})

test('any text gives a config or one of our own errors', async () => {
  const { directory } = workspace()
  const piece = fc.constantFrom(
    'm',
    'files',
    'green',
    'values',
    '<<',
    '&a ',
    '*a',
    '? ',
    ': ',
    '- ',
    '\n',
    '  ',
    '1',
    '---',
    '!!set ',
    ...'{}[],#"\'|>'
  )
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 20 }), pieces =>
    loadConfig({ directory, measures: pieces.join('') }).then(Boolean, error => error instanceof Problem)
  )
  await fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('the JSON Schema takes the example, and refuses what the loader refuses', () => {
  const read = name => readFileSync(path.join(ROOT, name), 'utf8')
  const isValid = new Ajv().compile(JSON.parse(read('docs/sparkgate.schema.json')))
  const texts = [
    read('examples/sparkgate.yml'),
    measure('gate: no', 'tolerance: [1, noise]'),
    measure('selcet: b'),
    measure('better: up')
  ]
  expect(texts.map(text => isValid(parse(text)))).toEqual([true, true, false, false])
})
