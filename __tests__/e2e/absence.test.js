import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

async function read(page, keys) {
  const config = `measures:\n  it: { files: page.html, ${keys} }`
  const { values, stderr } = await measure(workspace({ 'page.html': page, 'sparkgate.yml': config }))
  return { value: values.it, stderr }
}

const SHELL = '<!doctype html><title>Run</title><body><div id="app"></div><script src="app.js"></script></body>'
const table = (...rows) => `<table>${rows.map(cells => `<tr><td>${cells.join('<td>')}`).join('')}</table>`

describe('finding nothing', () => {
  test.each([
    ['a page that scripts draw, with a default', SHELL, 'label: Failed, default: 0', /script/],
    ['a page that scripts draw, when counting', SHELL, 'select: .failed, pick: count', /script/],
    [
      'data that is code',
      '<p>Run</p><script>var seen = {"a": 1}; draw({ failures: [load(1)] })</script>',
      "select: script, json: '$.failures[*]', pick: count",
      /code, not JSON/
    ],
    [
      'a guessed encoding that lacks the letters',
      Buffer.from('<p>\xce\xf8\xe8\xe1\xea\xe8: 3</p>', 'latin1'),
      'label: Ошибки, default: 0',
      /windows-1252/
    ]
  ])('in %s is an error', async (_, page, keys, cause) => {
    expect(await read(page, keys)).toEqual({ value: null, stderr: expect.stringMatching(cause) })
  })

  test('where the text has another letter case is a warning', async () => {
    expect(await read('<ul><li>Failed<li>Passed</ul>', 'match: FAILED, pick: count')).toEqual({
      value: 0,
      stderr: expect.stringMatching(/another letter case/)
    })
  })

  test('in the empty table of a static page is 0', async () => {
    const page = '<h1>Open faults</h1><table><thead><tr><th>Name<th>Count<tbody></table>'
    expect(await read(page, 'select: tbody tr, pick: count')).toEqual({ value: 0, stderr: '' })
  })
})

test.each([
  ['every occurrence of a counted label', '<p>Failed</p><p>Passed</p><p>Failed</p>', 'label: Failed, pick: count', 2],
  ['one figure that is shown twice', '<div><b>3</b><p>Failures</p></div><p>Failures: 3</p>', 'label: Failures', 3],
  ['"no" as 0', '<p>12 files inspected, no offenses detected</p>', 'label: offenses', 0],
  ['a figure in the cell before its label', table([7, 'Passed'], [2, 'Broken']), 'label: Broken', 2],
  ['a table that is printed twice', table(['Name', 'Count'], ['a', 4]).repeat(2), 'row: a, column: Count', 4]
])('reads %s', async (_, page, keys, value) => {
  expect(await read(page, keys)).toEqual({ value, stderr: '' })
})

test('a header over columns of two groups is not summed', async () => {
  const head = '<tr><th rowspan=2>File<th colspan=2>Lines<th colspan=2>Branches<tr><th>Hit<th>All<th>Hit<th>All'
  const page = `<table>${head}<tr><td>a<td>1<td>2<td>3<td>4<tr><td>b<td>5<td>6<td>7<td>8</table>`
  expect(await read(page, 'column: Hit, pick: sum')).toEqual({
    value: null,
    stderr: expect.stringContaining('Lines / Hit')
  })
})

describe('find', () => {
  const find = (page, ...args) => sparkgate(workspace({ 'page.html': page }), ['find', 'page.html', ...args])
  const GREEN = '<p>Errors: 0</p><p>Failures: 0</p><p>Skipped: 0</p>'

  test('says on stderr that several figures fit, by their labels', async () => {
    expect((await find(GREEN, '0')).stderr).toMatch(/Errors.*Failures.*Skipped/s)
  })

  test('takes the one that --label names', async () => {
    const { stdout, stderr } = await find(GREEN, '0', '--label', 'Failures')
    expect([/^ +label: (.*)$/m.exec(stdout)?.[1], stderr]).toEqual(['Failures', ''])
  })

  test.each([
    ['a constant in a script', '<p>Done</p><script>function f(x) { if (x > 37) return 1 }</script>'],
    ['a constant in quoted code', '<pre class="source">const most = 37</pre>'],
    ['the digits of a name', '<p>Built for python37 today</p>']
  ])('never reads %s', async (_, page) => {
    expect(await find(page, '37')).toMatchObject({ code: 2, stdout: '' })
  })
})
