import { expectAnswer, NO_NUMBER, NOTHING, read, SEVERAL_MATCHES, SEVERAL_NUMBERS, table } from './reader.js'

const UNSURE = /does not show which is its own.*`select` or `match`/

async function expectLabels(content, expected, name) {
  for (const [label, value] of Object.entries(expected)) {
    const answer = await read(content, { label }, name)
    const wanted = value instanceof RegExp ? expect.stringMatching(value) : value
    expect({ label, answer }).toEqual({ label, answer: wanted })
  }
}

test.each([
  ['Failures: 3', { failures: 3, 'Failures:': 3, ' FAIL URES ': 3, fail: NOTHING }],
  ['Tests run: 12, Failures: 0, Errors: 1', { 'Tests run': 12, Failures: 0, Errors: 1, Tests: NOTHING }],
  ['10 passed, 3 failed in 1.5s', { passed: 10, failed: 3 }],
  ['10 passed 3 failed', { passed: 10, failed: 3 }],
  ['Passed 10 Failed 3', { Passed: 10, Failed: 3 }],
  ['Passed: 10 Failed: 3', { Passed: 10, Failed: 3 }],
  ['Passed: 10 tests Failed: 3 tests', { Passed: 10, Failed: 3 }],
  ['Passed (10) Failed (3)', { Passed: 10, Failed: 3 }],
  ['Passed - 10 | Failed - 3', { Passed: 10, Failed: 3 }],
  ['passed=10 failed=3', { passed: 10, failed: 3 }],
  ['Mean: 12 Min: 3 Max: 40', { Mean: 12, Min: 3, Max: 40 }],
  ['Tests: 3 failed, 10 passed, 13 total', { failed: 3, passed: 10, total: 13, Tests: SEVERAL_NUMBERS }],
  ['Tests: 13 passed', { passed: 13, Tests: 13 }],
  ['12 tests: 10 passed, 2 failed', { tests: 12, passed: 10, failed: 2 }],
  ['12 problems (3 errors, 9 warnings)', { problems: 12, errors: 3, warnings: 9 }],
  ['12 passed (80%)', { passed: 12 }],
  ['Report: 2 errors and 5 warnings', { errors: 2, warnings: 5 }],
  ['Found 3 errors in 2 files', { errors: 3, files: 2 }],
  ['Ran 12 tests in 0.5s', { tests: 12 }],
  ['3 tests failed', { failed: 3, 'tests failed': 3 }],
  ['3 lines not covered', { covered: NOTHING }],
  ['Statements: 85.71% (12 / 14)', { Statements: 85.71 }],
  ['Coverage is 85%', { Coverage: 85 }],
  ['Coverage >= 90%', { Coverage: NOTHING }],
  ['Duration ........ 2m 3s', { Duration: 123_000 }],
  ['Duration: about 5 s', { Duration: 5000 }],
  ['Cost: USD 1,200.50', { Cost: 1200.5 }],
  ['Change: -3', { Change: -3 }],
  ['10:22:01 Failures: 3', { Failures: 3 }],
  ['Expected failures: 2, Failures: 3', { Failures: 3, 'Expected failures': 2 }],
  ['2 expected failures, 3 failures', { failures: 3 }],
  ['Uncovered: 2', { covered: NOTHING }],
  ['p95: 120 ms, p99: 300 ms', { p95: 120, p99: 300, p: NOTHING, p9: NOTHING }],
  ['95th percentile: 120 ms', { '95th percentile': 120 }],
  ['Shard 1: 5, Shard 12: 7', { 'Shard 1': 5, 'Shard 12': 7 }],
  ['Time (s): 4', { 'Time (s)': 4 }],
  ['Passed-10, Failed-2, Change: -4', { Passed: 10, Failed: 2, Change: -4 }],
  ['Coverage: 80% → 75%', { Coverage: SEVERAL_NUMBERS }],
  ['Revenue: $2.5m', { Revenue: 2.5e6 }],
  ['Passed: 17 of 20', { Passed: SEVERAL_NUMBERS }],
  ['Passed: 17/20', { Passed: SEVERAL_NUMBERS }],
  ['Started: 2024-01-05', { Started: SEVERAL_NUMBERS }],
  ['Errors: Warnings: 5', { Errors: NO_NUMBER, Warnings: 5 }],
  ['Errors: see section 3', { Errors: NO_NUMBER }],
  ['Errors: n/a, Warnings: 5', { Errors: NO_NUMBER }],
  ['1 Retries 2', { Retries: UNSURE }],
  ['Größe: 12, Ошибки: 3, 失败：4', { 'gro\u0308ße': 12, ошибки: 3, 失败: 4 }],
  ['1 error, 1 vulnerability, 1 test failed', { errors: 1, vulnerabilities: 1, 'tests failed': 1 }],
  ['2 errors, 3 vulnerabilities', { error: 2, vulnerability: 3 }],
  ['3 error(s), 0 warning(s)', { errors: 3, error: 3, warnings: 0, 'error(s)': 3 }],
  ['Errors: 3 errors', { Errors: 3 }],
  ['Errors: 1 error', { Errors: 1 }],
  ['Top 10 errors', { errors: NOTHING }],
  ['Step 2 failed', { failed: NOTHING }],
  ['1 test 3 failures', { failures: 3 }],
  ['Errors 2024: 5', { Errors: NOTHING, 'Errors 2024': 5 }],
  ['Errors (24h): 5', { Errors: NOTHING, 'Errors (24h)': 5 }],
  ['Coverage (80% required)', { Coverage: NOTHING }],
  ['500 error', { errors: NOTHING }]
])('on a line: %s', async (line, expected) => {
  await expectLabels(`<p>${line}</p>`, expected)
  await expectLabels(`Summary\n${line}\n`, expected, 'log.txt')
})

const card = (...parts) => `<div class=card>${parts.join('')}</div>`
const [value, name] = ['value', 'name'].map(kind => text => `<div class=${kind}>${text}</div>`)
const BOTH = { Passed: 10, Failed: 3 }

test.each([
  ['terms', '<dl><dt>Passed<dd>10<dt>Failed:<dd>3</dl>', BOTH],
  ['terms after their figures', '<dl><dd>10<dt>Passed<dd>3<dt>Failed</dl>', BOTH],
  ['a term with no figure', '<dl><dt>Passed<dd><dt>Failed<dd>3</dl>', { Passed: NO_NUMBER, Failed: 3 }],
  ['numbers as terms', '<dl><dt>200<dd>10<dt>500<dd>3</dl>', { 200: 10, 500: 3 }],
  ['figures above captions', card(value(10), name('Passed')) + card(value(3), name('Failed')), BOTH],
  ['captions above figures', card(name('Passed'), value(10)) + card(name('Failed'), value(3)), BOTH],
  ['a flat list, figures first', `<h2>Run</h2>${value(10)}${name('Passed')}${value(3)}${name('Failed')}`, BOTH],
  ['a flat list, captions first', `<h2>Run</h2>${name('Passed')}${value(10)}${name('Failed')}${value(3)}`, BOTH],
  ['headings', '<h1>Run</h1><h2>Passed</h2><p>10</p><h2>Failed</h2><p>3</p><p>Made by a robot</p>', BOTH],
  ['a date above', '<p>2024-01-05</p><h3>Failed</h3><p>3</p>', { Failed: 3 }],
  ['bold labels', '<b>Passed:</b> 10<br><b>Failed</b>: 3', BOTH],
  ['bold figures', '<p><b>10</b> passed, <b>3</b> failed</p>', BOTH],
  ['line breaks', '<div><b>10</b><br>Passed</div><div>Failed<br>3</div>', BOTH],
  ['badges', '<span>10 passed</span><span>3 failed</span>', BOTH],
  ['badges of both orders', '<span>Passed: 10</span><span>3 failed</span>', BOTH],
  ['spans without spaces', '<span>Passed</span><span>10</span><span>Failed</span><span>3</span>', BOTH],
  ['a count in a tab', '<a>Passed<span>10</span></a><a>Failed<span>3</span></a>', BOTH],
  [
    'icons',
    card(name('✅ Passed'), value(10)) + card('<p><i class=material-icons>close</i> Failed</p>', value(3)),
    BOTH
  ],
  ['a label on two lines', card(name('Total<br>tests'), value(13)), { 'Total tests': 13, tests: NOTHING }],
  ['a fraction beside', '<div><b>85%</b> <span>Lines</span> <span class=part>17/20</span></div>', { Lines: 85 }],
  ['a change beside', card(value(42), '<div class=up>+3%</div>', name('Tests')), { Tests: 42 }],
  ['a change below', card(value(42), name('Tests'), '<div class=up>▲ 3</div>'), { Tests: 42 }],
  ['a split number', '<span>Total</span><span>1,</span><span>234</span><span>.5</span>', { Total: 1234.5 }],
  ['a split number after a heading', '<div><h3>Total</h3><b>1</b>,234.5</div>', { Total: 1234.5 }],
  ['a unit apart', card(name('Time'), value(1.5), '<div class=unit>s</div>'), { Time: 1500 }],
  ['a multiple apart', '<span>Users</span> <span>1.5</span> <span>k</span>', { Users: 1500 }],
  ['a label like a unit', '<p>mean<p>12<p>min<p>3', { mean: 12, min: 3 }],
  [
    'a fraction apart',
    '<span>3</span> <span>of</span> <span>10</span> <span>Passed</span>',
    { Passed: SEVERAL_NUMBERS }
  ],
  ['a remark under the figure', card(name('Failed'), '<div><h2>3</h2><p>since Monday</p></div>'), { Failed: 3 }],
  ['a footer below', '<h2>Failed</h2><footer>© 2024 Acme</footer>', { Failed: NOTHING }],
  ['a singular caption', card(value(1), name('Failure')), { Failures: 1 }],
  ['hidden copies', '<p hidden>Failed: 9</p><script>"Failed: 8"</script><!-- Failed: 7 --><p>Failed: 3', { Failed: 3 }],
  ['a hidden page', '<div style="display: none">Failed: 3</div>', { Failed: /page hides. Point `select`/ }],
  ['a footnote mark', '<p>Failed<sup>1</sup>: 3</p>', { Failed: 3 }],
  ['a power', '<p>Failed: 10<sup>3</sup></p>', { Failed: SEVERAL_NUMBERS }],
  ['a struck-out figure', '<p>Failed: <s>5</s> 3</p>', { Failed: 3 }],
  ['an empty card', card(value(''), name('Passed')) + card(value(3), name('Failed')), { Passed: NOTHING }],
  ['an empty place', value('') + name('Passed') + value(3) + name('Failed'), { Passed: NO_NUMBER, Failed: 3 }],
  ['a dash', value('–') + name('Passed') + value(3) + name('Failed'), { Passed: NO_NUMBER, Failed: 3 }],
  ['an empty item', '<ul><li>Passed:</li><li>3 failed</li></ul>', { Passed: NOTHING }],
  ['a heading over a message', '<h2>Errors</h2><p>404 Not Found</p>', { Errors: NOTHING }],
  ['figures on both sides', card(value(10), name('Retries'), value(3)), { Retries: UNSURE }],
  ['a grid', name('Passed') + name('Failed') + value(10) + value(3), { Failed: UNSURE }],
  ['figures that touch', '<span>Passed</span><span class=n>12</span><span class=p>80%</span>', { Passed: UNSURE }],
  ['the same label twice', '<p>Failed: 3</p><p>Failed: 4</p>', { Failed: SEVERAL_MATCHES }],
  ['preformatted lines', '<pre>Passed:\n  10\nFailed:\n  3</pre>', BOTH]
])('in elements: %s', (_, html, expected) => expectLabels(html, expected))

test.each([
  ['labels and values', table('Project | shop', 'Passed | 10', 'Failed: | 3'), { ...BOTH, Project: NO_NUMBER }],
  ['row headings', table('#Passed | 10', '#Failed | 3'), BOTH],
  ['only headings', table('#Passed | #10', '#Failed | #3'), BOTH],
  ['under a header', table('#Metric | #Value', 'Passed | 10', 'Failed | 3'), BOTH],
  ['pairs in a row', table('Passed | 10 | Failed | 3'), BOTH],
  ['figures first', table('10 | Passed | 3 | Failed'), BOTH],
  ['a colon and a bar between', table('Passed | : | | 10', 'Failed | : | | 3'), BOTH],
  ['one row of figures', table('#Suite | #Passed | #Failed', 'unit | 10 | 3'), BOTH],
  ['a header of plain cells', table('Passed | Failed', '10 | 3'), BOTH],
  ['captions below', table('10 | 3', 'Passed | Failed'), BOTH],
  ['stacked pairs', table('#Passed | #Skipped', '10 | 1', '#Failed | #Flaky', '3 | 2'), BOTH],
  ['one column', table('Passed', '10', 'Failed', '3'), BOTH],
  ['numbered rows', table('#No | #Name | #Count | #Note', '1 | Passed | 10 | fine', '2 | Failed | 3 | bad'), BOTH],
  ['an empty cell', table('#Kind | #Count | #Rate', 'Passed | 10 | 0.5', 'Failed | | 0.0'), { Failed: NO_NUMBER }],
  ['a whole column', table('#Suite | #Failed', 'a | 1', 'b | 2'), { Failed: SEVERAL_MATCHES }],
  ['figures as headers', table('#Name | #50% | #95%', 'home | 12 | 40'), { '95%': 40, Name: NOTHING }],
  ['a summary above a column', `<p>Failed: 3</p>${table('#Suite | #Failed', 'a | 1', 'b | 2')}`, { Failed: 3 }],
  ['a summary above one row', `<p>Failed: 3</p>${table('#Suite | #Failed', 'a | 1')}`, { Failed: 3 }],
  ['a sentence below one row', `${table('#Suite | #Failed', 'a | 1')}<p>3 failed`, { Failed: SEVERAL_MATCHES }],
  ['a summary above results', `<p>Failed: 3</p>${table('#Test | #Result | #Time', 'a | Failed | 2 s')}`, { Failed: 3 }]
])('in a table: %s', (_, html, expected) => expectLabels(html, expected))

test.each([
  ['log.txt', '\x1b[32m10 passed\x1b[0m, \x1b[31m3\x1b[0m failed'],
  ['log.txt', 'Suite     Passed    10\r\nSuite     Failed     3'],
  ['notes.md', '| Kind | Count |\n|---|---|\n| Passed | 10 |\n| **Failed** | 3 |'],
  ['sums.csv', 'Passed,10,1\nFailed,3,4'],
  ['sums.json', '{"passed": 10,"failed":3}'],
  ['sums.xml', '<r><m><name>Passed</name><n>10</n></m><m><name>Failed</name><n>3</n></m></r>']
])('in %s', (file, content) => expectLabels(content, BOTH, file))

test.each([
  [{ select: '#b', label: 'Lines' }, 50],
  [{ select: '#a', label: 'Lines', match: '(\\d+) /' }, 17],
  [{ select: '#a', label: 'Lines', match: '\\d+' }, 85],
  [{ select: '#b', label: 'Lines', match: '(\\d+) /' }, NOTHING],
  [{ label: 'Lines', pick: 'mean' }, 67.5],
  [{ label: 'Lines', pick: 'last' }, 50],
  [{ label: 'Time (s)', unit: 'ms' }, 2000],
  [{ label: 'Lnes' }, /Its labels are "Lines", "Branches".*Did you mean "Lines"/]
])('with other keys: %j', async (keys, expected) => {
  const html = '<p id=a>Lines: 85% (17 / 20)</p><p id=b>Lines: 50%, Branches: 1 / 2</p><p>Time (s): 2</p>'
  expectAnswer(await read(html, keys), expected)
})

test("a section's number is no figure", () =>
  expectLabels('<h2>2.1 Failures</h2><p>None today.</p><h2>3. Errors: 4</h2><h2>7 Skipped</h2>', {
    Failures: NOTHING,
    Errors: 4,
    Skipped: 7
  }))
