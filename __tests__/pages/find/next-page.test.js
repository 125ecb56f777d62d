import { cells, findOn, table } from './support.js'

/** Each case: what it shows, the page, what is typed, the next page, and the figure there. */
function readsNextPage(name, cases) {
  test.each(cases)('%s', async (_, page, typed, next, expected) => {
    const { read, text } = await findOn(page, typed, name)
    expect({ text, value: await read(next).catch(error => error.message) }).toEqual({ text, value: expected })
  })
}

describe('tables', () => {
  const suites = (...rows) => table(['Status', 'Suite', 'Time'], ...rows)
  const jobs = (...rows) => table(['Method', 'Runtime', 'Mean'], ...rows)
  const section = (title, errors) => `<h2>${title}</h2><p>Checked.</p>${table(['Check', 'Errors'], ['links', errors])}`
  const parts = (...rows) => `<table>${cells(['Check', 'Errors'], 'th')}${rows.join('')}</table>`
  const part = (title, errors) => `<tr><th colspan=2>${title}</th></tr>${cells(['links', errors])}${cells(['css', 1])}`
  // prettier-ignore
  readsNextPage('page.html', [
    ['a row is named by its name, not its status', suites(['failed', 'shard 1', 7], ['passed', 'shard 2', 9]), '7',
      suites(['failed', 'shard 2', 3], ['passed', 'shard 1', 4]), 4],
    ['a summary is named by its outcomes', table(['Result', 'Count'], ['Passed', 9], ['Failed', 2]), '2',
      table(['Result', 'Count'], ['Failed', 5], ['Passed', 8]), 5],
    ['columns may move', table(['Name', 'Hit', 'Miss'], ['a.js', 5, 6], ['b.js', 7, 8]), '8',
      table(['Name', 'Miss', 'Hit'], ['b.js', 1, 2], ['a.js', 3, 4]), 1],
    ['two cells name the row', jobs(['Parse', 'node', 1], ['Parse', 'deno', 2], ['Print', 'node', 3], ['Print', 'deno', 4]), '2',
      jobs(['Print', 'deno', 5], ['Parse', 'node', 6], ['Print', 'node', 7], ['Parse', 'deno', 8]), 8],
    ['a kind that is alone today is no name', table(['Verb', 'Route', 'Hits'], ['GET', '/a', 1], ['GET', '/b', 2], ['PUT', '/c', 3]), '3',
      table(['Verb', 'Route', 'Hits'], ['PUT', '/d', 4], ['PUT', '/c', 5]), 5],
    ['a total with a count in its name', table(['File', 'Lines'], ['a', 5], ['b', 6], ['Total (2 files)', 11]), '11',
      table(['File', 'Lines'], ['c', 1], ['a', 2], ['b', 3], ['Total (3 files)', 6]), 6],
    ['a total without a name', table(['File', 'Lines'], ['a', 5], ['b', 6], ['', 11]), '11',
      table(['File', 'Lines'], ['c', 1], ['a', 2], ['b', 4], ['', 7]), 7],
    ['the newest of dated rows', table(['Day', 'Author', 'Bugs'], ['2025-01-01', 'Ann', 5], ['2025-01-02', 'Bo', 6]), '6',
      table(['Day', 'Author', 'Bugs'], ['2025-01-02', 'Bo', 1], ['2025-01-03', 'Ann', 2]), 2],
    ['the newest of numbered builds', table(['Build', 'Size'], ['#12', 50], ['#11', 60], ['#10', 70]), '50',
      table(['Build', 'Size'], ['#13', 51], ['#12', 52], ['#11', 53]), 51],
    ['the newest of dated columns', table(['Name', '1 May', '2 May'], ['api', 5, 6], ['web', 7, 8]), '6',
      table(['Name', '2 May', '3 May'], ['web', 1, 2], ['api', 3, 4]), 4],
    ['a header with a count in it', table(['Name', 'Open (12)', 'Closed (14)'], ['api', 5, 6], ['web', 7, 8]), '6',
      table(['Name', 'Open (4)', 'Closed (6)'], ['web', 1, 2], ['api', 3, 4]), 4],
    ['status codes are names', table(['Code', 'Hits'], [200, 5], [404, 6], [500, 7]), '6',
      table(['Code', 'Hits'], [404, 1], [500, 2], [200, 3]), 1],
    ['tables are told apart by their headings', section('Staging (3)', 3) + section('Live (4)', 40) + section('Dev (5)', 5), '40',
      section('Live (9)', 6) + section('Dev (1)', 7) + section('Staging (2)', 8), 6],
    ['parts of one table by their titles', parts(part('Staging', 3), part('Live', 4), part('Dev', 5)), '4',
      parts(part('Live', 6), part('Dev', 7), part('Staging', 8)), 6],
    ['one of several figures in a cell', table(['File', 'Lines'], ['a', '50% (6/12)'], ['b', '10% (1/10)']), '12',
      table(['File', 'Lines'], ['b', '20% (2/10)'], ['a', '0.1% (1/1,000)']), 1000],
    ['the label nearest to the figure', `<table>${cells(['', '', '', 'Hit'])}${cells(['Date:', 'today', 'Lines:', 5])}${cells(['By:', 'me', 'Calls:', 6])}</table>`, '5',
      `<table>${cells(['', '', '', 'Hit'])}${cells(['Date:', 'today', 'Calls:', 1])}${cells(['By:', 'me', 'Lines:', 2])}</table>`, 2],
    ['a name with a tick or a cross', table(['Name', 'Hits'], ['✅ web-app', 5], ['❌ web', 6], ['✅ cli', 7]), '6',
      table(['Name', 'Hits'], ['✅ web', 1], ['❌ web-app', 2], ['✅ cli', 3]), 1],
    ['a name with a hash', table(['Asset', 'Size'], ['app.css', 5], ['main.3f2a1b9c.js', 6], ['logo.svg', 7]), '6',
      table(['Asset', 'Size'], ['main.9a8b7c6d.js', 1], ['app.css', 2], ['logo.svg', 3]), 1],
    ['names that differ in a span of time', table(['Age', 'Orders'], ['Over 60 days', 5], ['Over 30 days', 6], ['Over 90 days', 7]), '6',
      table(['Age', 'Orders'], ['Over 30 days', 1], ['Over 60 days', 2], ['Over 90 days', 3]), 1],
    ['the only row is named after its run', table(['Run', 'Tests'], ['brave-owl', 5]), '5', table(['Run', 'Tests'], ['sunny-fox', 6]), 6],
    ['pairs have no header', `<table>${cells(['Branch', 'main'])}${cells(['Tests', 5])}</table>`, '5',
      `<table>${cells(['Branch', 'next'])}${cells(['Tests', 6])}</table>`, 6],
    ['a row that is called "last"', table(['Name', 'Hits'], ['last', 5], ['other', 6]), '5',
      table(['Name', 'Hits'], ['more', 1], ['last', 2], ['other', 3]), 2]
  ])
})

describe('labels, ids and classes', () => {
  const card = (name, errors, state = 'ok') =>
    `<div class="card ${state}"><h3>${name}</h3><dl><dt>Errors</dt><dd>${errors}</dd><dt>Pages</dt><dd>99</dd></dl></div>`
  const item = (name, state, time) => `<li class="${state}"><b>${name}</b> <i>${state}</i> <span>${time} ms</span></li>`
  const tile = (figure, caption) => `<div><div>${figure}</div><div>${caption}</div></div>`
  // prettier-ignore
  readsNextPage('page.html', [
    ['a figure above its caption', tile(3, 'Open') + tile(4, 'Closed') + tile(5, 'Stale'), '4',
      tile(6, 'Closed') + tile(7, 'Stale') + tile(8, 'Open'), 6],
    ['a label that each card has', card('api', 1) + card('web', 2, 'failed') + card('cli', 3), '2',
      card('web', 0) + card('cli', 5, 'failed') + card('api', 6), 0],
    ['a name that another holds', card('web', 1) + card('api', 2) + card('api-gateway', 3), '2',
      card('api-gateway', 4) + card('web', 5) + card('api', 6), 6],
    ['a list item by its name', `<ul>${item('login', 'passed', 5)}${item('logout', 'failed', 6)}${item('search', 'passed', 7)}</ul>`, '6 ms',
      `<ul>${item('search', 'failed', 1)}${item('login', 'passed', 2)}${item('logout', 'passed', 3)}</ul>`, 3],
    ['a verdict is no label', '<div><div id="score">85</div><div>Good</div></div>', '85',
      '<div><div id="score">40</div><div>Poor</div></div>', 40],
    ['a class that follows the value', '<b class="high speed">85</b><b class="low weight">20</b>', '85',
      '<b class="high weight">90</b><b class="low speed">10</b>', 10],
    ['a graded class', '<p><b class="grade-a">85</b></p><div><b class="grade-c">20</b></div>', '85',
      '<p><b class="grade-c">10</b></p><div><b class="grade-a">90</b></div>', 10],
    ['generated ids and classes', '<main><p id="w-3fa9c1" class="css-1x2ab3z">12</p></main><p id="ember41">13</p>', '12',
      '<main><p id="w-77b0e2" class="css-9k1mm0q">14</p></main><p id="ember42">15</p>', 14],
    ['counts that only their classes name', '<p><b class="passed">9</b> <b class="failed">2</b></p>', '2',
      '<p><b class="passed">5</b> <b class="skipped">1</b> <b class="failed">4</b></p>', 4],
    ['a data attribute names it', '<i data-metric="cpu">5</i> | <i data-metric="ram">6</i>', '6',
      '<i data-metric="ram">1</i> | <i data-metric="cpu">2</i>', 1],
    ['a figure in an attribute', '<progress id="done" value="42" max="100"></progress>', '42',
      '<progress id="queue" value="1"></progress><progress id="done" value="7.5" max="80"></progress>', 7.5],
    ['an attribute of a list item', '<ul><li data-n="5">api</li><li data-n="6">web</li><li data-n="7">cli</li></ul>', '6',
      '<ul><li data-n="1">web</li><li data-n="2">cli</li><li data-n="3">api</li></ul>', 1],
    ['a tab that is not shown', '<div id="a">Errors: 1</div><div id="b" hidden>Errors: 2</div>', '2',
      '<div id="a">Errors: 3</div><div id="b" hidden>Errors: 4</div>', 4],
    ['the title of the page', '<title>7 alerts</title><p>See below.</p>', '7', '<title>1 alert</title><p>3 alerts muted</p>', 1]
  ])
})

describe('sentences', () => {
  // prettier-ignore
  readsNextPage('page.html', [
    ['neighbours and dates change', '<p>On 3 May 2025 we checked 120 links and found 7 broken ones.</p>', '7',
      '<p>On 14 June 2025 we checked 1,300 links and found 12 broken ones.</p>', 12],
    ['a plural turns singular', '<p>Found 3 errors and 2 warnings</p>', '2', '<p>Found 4 errors and 1 warning</p>', 1],
    ['a singular turns plural', '<p>Scanned <b>1</b> dependency in 2 files</p>', '1', '<p>Scanned <b>9</b> dependencies in 1 file</p>', 9],
    ['a part that comes and goes', '<p>Tests: 3 failed, 10 passed</p>', '10', '<p>Tests: 13 passed</p>', 13],
    ['the first count is not the label’s', '<p>Tests: 10 passed, 10 total</p>', '10', '<p>Tests: 2 failed, 8 passed, 10 total</p>', 8],
    ['a verdict in the sentence', '<p>Build FAILED in 12 s with 3 retries</p>', '12 s', '<p>Build SUCCEEDED in 9 s with 0 retries</p>', 9],
    ['a trend in the sentence', '<p>Coverage rose 2% to 85% this week</p>', '85%', '<p>Coverage fell 3.5% to 81.5% this week</p>', 81.5],
    ['the second of a pair', '<p>Matched 17 of 20 records</p>', '20', '<p>Matched 1 200 of 1\u00a0500 records</p>', 1500],
    ['a figure turns negative', '<p>The balance moved by 5 since the last audit of 3 books.</p>', '5',
      '<p>The balance moved by −2.5 since the last audit of 4 books.</p>', -2.5],
    ['characters of regular expressions', '<p>C++ (x86) [opt]* took 12 and C++ (arm) [opt]* took 13</p>', '13',
      '<p>C++ (x86) [opt]* took 1 and C++ (arm) [opt]* took 2</p>', 2],
    ['another script', '<p>共发现 3 个错误，5 个警告</p>', '5', '<p>共发现 10 个错误，2 个警告</p>', 2]
  ])
})

describe('numbers as the page shows them', () => {
  // prettier-ignore
  readsNextPage('page.html', [
    ['1,234', '<p>Rows: 1,234</p>', '1,234', '<p>Rows: 999</p>', 999],
    ['1234 for 1,234', '<p>Rows: 1,234</p>', '1234', '<p>Rows: 1,000,000</p>', 1e6],
    ['85 %', '<p>Done: 85\u00a0%</p><p>Rows: 85</p>', '85 %', '<p>Done: 9\u00a0%</p><p>Rows: 1</p>', 9],
    ['-3', '<p>Rows: 3</p><p>Drift: −3</p>', '-3', '<p>Rows: 1</p><p>Drift: +4</p>', 4],
    ['1.234,5 keeps its decimal mark', '<p>Summe: 1.234,5</p>', '1.234,5', '<p>Summe: 2.345</p>', 2345],
    ['2m 3s', '<p>We ran 5 jobs in 2m 3s on 2 hosts</p>', '2m 3s', '<p>We ran 6 jobs in 1h 0m 5s on 3 hosts</p>', 3605],
    ['a time that changes its unit', '<p>We ran 5 jobs in 1.5 s on 2 hosts</p>', '1.5', '<p>We ran 6 jobs in 900 ms on 3 hosts</p>', 0.9],
    ['a unit in an element of its own', '<p><b id="t">900</b><small>ms</small></p>', '900', '<p><b id="t">1.2</b><small>s</small></p>', 1200],
    ['a unit on the next line of the source', '<p>Took: 1.5\n    s</p>', '1.5', '<p>Took: 250\n    ms</p>', 0.25],
    ['a clock', '<p>Elapsed: 01:02:03</p>', '01:02:03', '<p>Elapsed: 00:01:00</p>', 60],
    ['a size', '<p>Bundle: 340 KiB (gzip 90 KiB)</p>', '90 KiB', '<p>Bundle: 4 MiB (gzip 1 MiB)</p>', 1024],
    ['money', '<p>We spent $12.50 on 3 runners</p>', '$12.50', '<p>We spent $1,200.00 on 4 runners</p>', 1200],
    ['digits split by markup', '<p id="share"><b>85</b><small>.5%</small></p>', '85.5%', '<p id="share"><b>7</b><small>.25%</small></p>', 7.25],
    ['digits that touch their label', '<div><span>Failures</span><span>3</span></div>', '3', '<div><span>Failures</span><span>4</span></div>', 4]
  ])
})

describe('JSON', () => {
  const json = JSON.stringify
  const runs = (...list) => json({ runs: list.map(([name, status, ms]) => ({ status, name, stats: { ms } })) })
  // prettier-ignore
  readsNextPage('data.json', [
    ['a record by its name', runs(['a', 'ok', 1], ["b's", 'failed', 2], ['c', 'ok', 3]), '2', runs(['c', 'failed', 4], ['a', 'ok', 5], ["b's", 'ok', 6]), 6],
    ['a record by two fields', json([{ os: 'mac', cpu: 'arm', n: 1 }, { os: 'mac', cpu: 'intel', n: 2 }, { os: 'win', cpu: 'intel', n: 3 }]), '2',
      json([{ os: 'mac', cpu: 'intel', n: 4 }, { os: 'win', cpu: 'intel', n: 5 }, { os: 'mac', cpu: 'arm', n: 6 }]), 4],
    ['a record by its code', json([{ code: 200, n: 1 }, { code: 404, n: 2 }, { code: 500, n: 3 }]), '2', json([{ code: 404, n: 4 }, { code: 200, n: 5 }]), 4],
    ['pairs', json([['a', 1], ['b', 2], ['c', 3]]), '2', json([['b', 4], ['c', 5], ['a', 6]]), 4],
    ['odd keys', json({ 'p(95)': { 'a"b\\': 7 } }), '7', json({ 'p(95)': { 'a"b\\': 8 } }), 8],
    ['a generated key', json({ builds: { '9f2c41ab': { size: 7 } } }), '7', json({ builds: { '03be77d1': { size: 8 } } }), 8],
    ['the newest of dated records', json([{ day: '2025-01-01', n: 1 }, { day: '2025-01-02', n: 2 }]), '2',
      json([{ day: '2025-01-01', n: 3 }, { day: '2025-01-02', n: 4 }, { day: '2025-01-03', n: 5 }]), 5],
    ['a figure in a string', json({ summary: '3 passed, 4 failed' }), '4', json({ summary: '5 failed' }), 5]
  ])
  // prettier-ignore
  readsNextPage('page.html', [
    ['in a script', '<script>var pad = [7, 7]</script><script>window.report = {"totals": {"bugs": 7}};</script>', '7',
      '<script>window.report = {"totals": {"notes": 1, "bugs": 8}};</script>', 8],
    ['in an attribute', '<div data-report="{&quot;bugs&quot;:7}"></div>', '7', '<div></div><div data-report="{&quot;bugs&quot;:8}"></div>', 8],
    ['code that is not JSON', '<script>draw({ width: 300, bugs: 7, notes: 2 })</script>', '7', '<script>draw({ bugs: 18, width: 20 })</script>', 18]
  ])
})

describe('XML', () => {
  const counter = (type, missed) => `<counter type="${type}" missed="${missed}"/>`
  const report = (inner, ...counters) => `<report><package name="a">${inner}</package>${counters.join('')}</report>`
  const metrics = (...list) =>
    `<m:all xmlns:m="urn:m">${list.map(([name, n]) => `<m:metric><m:name>${name}</m:name><m:value>${n}</m:value></m:metric>`).join('')}</m:all>`
  // prettier-ignore
  readsNextPage('report.xml', [
    ['an attribute of the outer element', report(counter('LINE', 1), counter('LINE', 2), counter('CALL', 3)), '2',
      report(counter('LINE', 4), counter('CALL', 5), counter('LINE', 6)), 6],
    ['a record by a child', metrics(['cpu', 1], ['ram', 2], ['disk', 3]), '2', metrics(['ram', 4], ['disk', 5], ['cpu', 6]), 4],
    ['not by a time stamp', '<runs><run at="2025-01-01T10:00:00" name="a" n="1"/><run at="2025-01-01T11:00:00" name="b" n="2"/></runs>', '2',
      '<runs><run at="2025-02-01T10:00:00" name="b" n="3"/><run at="2025-02-01T11:00:00" name="a" n="4"/></runs>', 3],
    ['not a line of a stack trace', '<run failed="2"><trace>at a.Cart.add(Cart.java:2)</trace></run>', '2',
      '<run failed="5"><trace>at a.Cart.add(Cart.java:2)</trace></run>', 5],
    ['character data', '<log><![CDATA[Read 5 files, skipped 6]]></log>', '6', '<log><![CDATA[Read 7 files, skipped 8]]></log>', 8]
  ])
})

describe('plain text', () => {
  const block = (name, failed) => `${name}\n  passed: 50\n  failed: ${failed}\n\n`
  // prettier-ignore
  readsNextPage('out.txt', [
    ['a label', 'Started 2025-03-04 10:00\nErrors:    4\n', '4', 'Started 2025-03-05 11:00\nErrors: 1234\n', 1234],
    ['a table', 'Name   Stmts   Miss\n-----\na.py      10      2\nb.py      20      3\n', '3',
      'Name   Stmts   Miss\n-----\nb.py      30      4\na.py      40      5\n', 4],
    ['columns that one space parts', 'api 12 345 6\nweb 13 346 7\n', '345', 'web 1 2 3\napi 4 5 6\n', 5],
    ['a label under a heading', block('api', 1) + block('web', 2) + block('cli', 3), '2', block('web', 4) + block('cli', 5) + block('api', 6), 4],
    ['the last of a log', 'epoch 1 loss 0.9\nepoch 2 loss 0.5\n', '0.5', 'epoch 1 loss 0.8\nepoch 2 loss 0.6\nepoch 3 loss 0.2\n', 0.2],
    ['keys and values', 'INFO job=a rows=5 ms=6\nINFO job=b rows=7 ms=8\nINFO job=c rows=9 ms=10\n', '7',
      'INFO job=b rows=1 ms=2\nINFO job=c rows=3 ms=4\nINFO job=a rows=5 ms=6\n', 1],
    ['metrics with a code', 'hits{code="200"} 5\nhits{code="404"} 6\nhits{code="500"} 7\n', '6', 'hits{code="404"} 1\nhits{code="200"} 2\n', 1],
    ['percentiles', 'Latency\n  50%  5ms\n  90%  6ms\n  99%  7ms\n', '6ms', 'Latency\n  50%  1ms\n  75%  2ms\n  90%  1.5s\n', 1500],
    ['colours', '\x1b[32mPassed\x1b[0m 12 \x1b[31mFailed 3\x1b[0m\n', '3', '\x1b[32mPassed\x1b[0m 9 \x1b[31mFailed 4\x1b[0m\n', 4],
    ['not by the clause before it', '1 suite, 2 failed tests\n', '2', '3 suites, 4 failed tests\n', 4],
    ['a padded figure', 'Lines 5 of 10 ( 50%)\n', '50%', 'Lines 10 of 10 (100%)\n', 100],
    ['nothing but the number', '42\n', '42', '7\n', 7]
  ])
  // prettier-ignore
  readsNextPage('out.csv', [['CSV', 'name,rows,ms\na,12,345\nb,13,346\n', '345', 'name,rows,ms\nb,1,2\na,3,4\n', 4]])
  // prettier-ignore
  readsNextPage('out.jsonl', [['JSON lines', '{"job":"api","n":5}\n{"job":"web","n":6}\n{"job":"cli","n":7}\n', '6', '{"job":"web","n":1}\n{"job":"api","n":2}\n', 1]])
})
