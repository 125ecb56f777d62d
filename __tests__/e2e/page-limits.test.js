import { execFileSync } from 'node:child_process'
import { symlinkSync, truncateSync } from 'node:fs'
import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const CAPS = { env: { NODE_OPTIONS: '--max-old-space-size=256' }, timeout: 60_000 }
const NUMBER = '<p id=n>7</p>'
const BY_ID = { select: '#n' }
const CELL = { row: 'last', column: 'Count' }
const many = (count, text) => Array.from({ length: count }, (_, n) => text.replaceAll('@', n)).join('')

/** Reads each file under a cap on memory and time. Gives its value or else its error, by name. */
async function outcomes(cases, prepare) {
  const measures = Object.fromEntries(cases.map(([name, , keys]) => [name, { files: name, ...keys }]))
  const files = cases.filter(([, content]) => content !== undefined)
  const space = workspace({ ...Object.fromEntries(files), 'sparkgate.yml': JSON.stringify({ measures }) })
  prepare?.(space)
  const { result, stderr } = await measure(space, [], CAPS)
  expect(stderr).not.toMatch(/^\s+at |unexpected/m)
  return Object.fromEntries(result.measures.map(({ id, value, error }) => [id, value ?? error]))
}

async function expectOutcomes(cases, prepare) {
  const expected = cases.map(([name, , , outcome]) => [
    name,
    outcome instanceof RegExp ? expect.stringMatching(outcome) : outcome
  ])
  expect(await outcomes(cases, prepare)).toEqual(Object.fromEntries(expected))
}

test('refuses what is past a limit, and reads what is at it', () =>
  expectOutcomes(
    [
      ['large.html', NUMBER, BY_ID, /larger than the limit of 256 MiB/],
      ['empty.html', '', BY_ID, /file is empty/],
      ['deep.html', `${'<div>'.repeat(999)}<p>Count: 7`, { label: 'Count' }, 7],
      ['deeper.html', '<div>'.repeat(1000) + NUMBER, BY_ID, /deeper than the limit of 1000 levels/],
      ['deep.xml', '<a>'.repeat(100_000), { select: 'a' }, /deeper than the limit/],
      ['deep.json', '['.repeat(100_000), { json: '$..a' }, /deeper than the limit/],
      ['attributes.html', `<p ${many(50_000, 'a@ ')}>${NUMBER}`, BY_ID, /limit of 1000 attributes/],
      ['clamped.html', '<table><tr><th colspan=1e9>A<th>Count<tr><td rowspan=99999999999>a<td>7</table>', CELL, 7],
      [
        'spans.html',
        `<table><tr>${'<td colspan=1000 rowspan=0>1'.repeat(100)}${'<tr><td>1'.repeat(9999)}`,
        CELL,
        /colspan and rowspan/
      ],
      ['wide.html', `<table><tr>${'<td colspan=1000>Count'.repeat(30_000)}`, CELL, /colspan and rowspan/],
      ['copies.html', `<p>${many(900, '<b id=b@>')}${'<p>1'.repeat(100_000)}`, BY_ID, /multiply into more elements/],
      ['slow.html', `<p>${'a'.repeat(60)}!`, { match: '(a+)+$' }, /took more than the limit of 3 s/]
    ],
    space => truncateSync(space.at('large.html'), 256 * 2 ** 20 + 1)
  ))

test('refuses a page whose tree would fill the heap', () =>
  expectOutcomes([
    ['full.html', '<p><i>1</i></p>'.repeat(2e6), { label: 'Count' }, /does not fit in memory.*`select`/]
  ]))

test('refuses XML whose tree would fill the heap', () =>
  expectOutcomes([['full.xml', `<r>${'<n a="1"/>'.repeat(2e6)}</r>`, { select: 'n' }, /does not fit in memory/]]))

test('refuses JSON and CSV that would fill the heap', () =>
  expectOutcomes([
    ['full.json', `[${'{},'.repeat(1e7)}7]`, { json: '$[-1]' }, /does not fit in memory/],
    ['full.csv', `Name,Count\n${'a,1\n'.repeat(3e6)}`, CELL, /does not fit in memory/]
  ]))

test('takes linear time over pages that are long in one place', () =>
  expectOutcomes([
    ['script.html', `<script>${'if(a<b)c();'.repeat(1e6)}</script>${NUMBER}`, BY_ID, 7],
    ['image.html', `<img src="data:${'A'.repeat(2e7)}">${NUMBER}`, BY_ID, 7],
    ['comment.html', `<!-- ${'a-b '.repeat(1e6)} -->${NUMBER}`, BY_ID, 7],
    ['moved.html', `<b><div>${'<br>'.repeat(1e5)}</b></div>${NUMBER}`, BY_ID, 7],
    ['fostered.html', `<table>${'<br>x'.repeat(1e5)}</table>${NUMBER}`, BY_ID, 7],
    ['siblings.html', `${'<br>'.repeat(1e5)}<hr>${NUMBER}`, { select: 'hr ~ *:not(:has(~ br))' }, 7],
    ['line.txt', 'Count: 1, '.repeat(1e4), { label: 'Count', pick: 'sum' }, 1e4],
    ['list.html', '<p>Count<p>1'.repeat(2e4), { label: 'Count', pick: 'sum' }, 2e4]
  ]))

test('does not hang on pipes, devices, folders or loops of links', () =>
  expectOutcomes(
    [
      ['pipe.html', undefined, BY_ID, /device or a pipe/],
      ['device.html', undefined, BY_ID, /device or a pipe/],
      ['loop.html', undefined, BY_ID, /loop of symbolic links/],
      ['out', undefined, BY_ID, /this is a folder/],
      ['out/a.html', NUMBER, { files: '**/*.html', ...BY_ID }, 7]
    ],
    space => {
      execFileSync('mkfifo', [space.at('pipe.html')])
      symlinkSync('/dev/zero', space.at('device.html'))
      symlinkSync('loop.html', space.at('loop.html'))
      symlinkSync('..', space.at('out/up'))
    }
  ))
