import { load } from 'cheerio'
import cmark from 'cmark-gfm-js'
import fc from 'fast-check'
import { isPublic } from '../../src/host/github/context.js'
import { isSafeLink } from '../../src/core/link.js'
import { Problem } from '../../src/core/problem.js'
import { shieldsUrl } from '../../src/render/badge.js'
import { logLine } from '../../src/render/escape.js'
import { fitsSummary, renderMarkdown } from '../../src/render/summary/markdown.js'
import { sparkline } from '../../src/render/sparkline.js'
import { resultOf, verdictOn } from '../support/measures.js'

const render = (result, options) => renderMarkdown(result, { badges: 'shields', fits: fitsSummary, ...options })
const rendered = markdown => load(cmark.convertUnsafe(markdown))

const TRICKS = [
  '@octocat',
  '#12',
  'GH-12',
  'a/b#1',
  'https://a.example',
  'www.a.example',
  'a@b.example',
  ':tada:',
  '$x$',
  '<img src=x>',
  '</summary>',
  '<!--',
  '&amp;',
  '[a](b)',
  '![',
  '[^1]',
  '1. ',
  '\n\n',
  '\r',
  '    ',
  '::error::',
  '##[error]',
  '\u202e',
  '\u001b[31m',
  ...'|\\`*_~#!-+=>()[]: a'
]
const anyText = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...TRICKS), weight: 5 },
      { arbitrary: fc.string({ unit: 'binary', maxLength: 2 }), weight: 1 }
    ),
    { minLength: 1, maxLength: 6 }
  )
  .map(parts => parts.join(''))
  .filter(text => /[!-~]/.test(text))

test('the verdict comes first, then a sentence for each red, then the table with reds first', () => {
  const coverage = verdictOn(84.1, {
    better: 'higher',
    green: 80,
    tolerances: [{ kind: 'absolute', amount: 0.5 }],
    points: [85, 85.4],
    fields: { title: 'Line coverage', unit: '%', link: 'https://a.example/c' }
  })
  const tests = verdictOn(1204, { points: [1192], fields: { title: 'Tests', icon: '🧪' } })
  const baseline = { commit: '3f9c2ab'.padEnd(40, '0'), branch: 'main', match: 'exact' }
  expect(
    render(resultOf([tests, coverage], { baseline }), { badges: 'emoji', isMerge: true })
      .split('\n')
      .filter(Boolean)
  ).toEqual([
    '### 🔴 Line coverage blocks this merge',
    '**Line coverage** fell 1.30 points to 84.10%; 0.5 is allowed.',
    '|  | Measure | Value | Change | Last 10 | Rule |',
    '| :-: | :-- | --: | :-- | :-- | :-- |',
    '| 🔴 | [Line coverage](https://a.example/c) | **84.10%** | ▼ 1.30 worse | ▆█▁ | ✓ ≥ 80%, ✗ drop ≤ 0.5 |',
    '| 🔵 | 🧪 Tests | **1,204** | ▲ 12 | ▁█ |  |',
    'Compared with main at 3f9c2ab.'
  ])
})

test('a sparkline runs from ▁ to █, and a flat series is level', () => {
  expect([[0, 1, 2, 3, 4, 5, 6, 7], [5, 5, 5], [0.1 + 0.2, 0.3], [-1e308, 1e308], []].map(sparkline)).toEqual([
    '▁▂▃▄▅▆▇█',
    '▄▄▄',
    '▄▄',
    '▁█',
    ''
  ])
})

test('5,000 measures with narratives stay under 1 MiB, with every failure', () => {
  const verdicts = Array.from({ length: 5000 }, (_, index) =>
    verdictOn(index % 100, {
      id: `${'測'.repeat(80)}${index}`,
      better: 'higher',
      green: 1,
      fields: { narrative: 'word '.repeat(100) }
    })
  )
  const markdown = render(resultOf(verdicts))
  expect(Buffer.byteLength(markdown)).toBeLessThan(2 ** 20)
  expect([markdown.match(/^\| 🔴/gm).length, markdown.match(/is required/g).length]).toEqual([50, 50])
  expect(markdown).toMatch(/\d+ more measures did not fit/)
})

function reportWith(text) {
  const fields = {
    title: text,
    icon: text,
    narrative: text.replace(/\n/g, ' '),
    unit: `u${text}`,
    dated: true,
    shares: [{ name: text, value: 1 }]
  }
  const red = verdictOn(5, { better: 'lower', green: 1, fields })
  const listed = { ...red, past: { ...red.past, files: [{ label: text, time: null, value: 5, sequence: 0 }] } }
  const failed = verdictOn(null, { fields: { title: text, link: 'report.html', error: new Problem(text) } })
  const section = {
    suite: text,
    notes: [{ level: 'info', text }],
    baseline: { branch: text, commit: text, match: 'exact' }
  }
  const result = resultOf([listed, failed], section, { title: text })
  return rendered(render({ ...result, suites: [...result.suites, ...result.suites] }))
}

test('any title, id or file name stays text: it adds no markup, mention, reference or emoji', () => {
  const structure = $ =>
    $('body *:not(span, code)')
      .toArray()
      .map(({ name }) => name)
  const plain = structure(reportWith('plain'))
  const property = fc.property(anyText, text => {
    const $ = reportWith(text)
    expect(structure($)).toEqual(plain)
    $('code').remove()
    expect($.text()).not.toMatch(/@\w|#\d|\bGH-\d|:\/\/|:tada:|\u202e|(?!\n)\p{Cc}/u)
    const visible = one => one.replace(/[^!-~]/g, '')
    expect(visible($('td a').first().text())).toBe(visible(text))
    expect(
      $('summary')
        .first()
        .text()
        .replace(/[^!-~]/g, '')
    ).toBe(`${visible(text)}:narrativeandruns`)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('any text stays in the message of a badge address, and on one harmless log line', () => {
  const property = fc.property(anyText, text => {
    expect(shieldsUrl(text, 'red')).toMatch(/^https:\/\/img\.shields\.io\/badge\/(?!-)(?:[\w.~!%]|--)+-cf222e$/)
    expect(logLine(text)).not.toMatch(/^\s*::|##\[|\p{Cc}/u)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a link that is allowed leads only to http, https or a relative address', () => {
  const link = fc
    .array(
      fc.constantFrom(
        'java',
        'script',
        'data',
        'https://',
        'http:',
        'a.example',
        '&colon;',
        '&#58;',
        ...':/\\ \t\n)(|"<#?'
      ),
      { maxLength: 6 }
    )
    .map(parts => parts.join(''))
  const property = fc.property(link.filter(isSafeLink), address => {
    const $ = rendered(render(resultOf([verdictOn(1, { fields: { link: address } })]), { badges: 'emoji' }))
    const { href } = $('td a')[0].attribs
    const origin = URL.canParse(href, 'https://base.example/') ? new URL(href, 'https://base.example/').origin : null
    expect([$('td').length, /^https?:\/\//.test(href) || origin === 'https://base.example']).toEqual([3, true])
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test.each([
  ['https://github.com', { private: false }, true],
  ['https://github.com', { private: true }, false],
  ['https://github.com', undefined, false],
  ['https://git.example', { private: false }, false]
])('on %s the figures of %j may go to a badge service: %s', (serverUrl, repository, expected) => {
  expect(isPublic({ serverUrl, payload: { repository } })).toBe(expected)
})
