import { expectAnswer, NO_NUMBER, NOTHING, read, SEVERAL_MATCHES, table } from './reader.js'

const SUM = { column: 'Count', pick: 'sum' }

describe('one table', () => {
  const html = table(
    '<thead>', '#File | #Line count: | #Time ▲ | #State',
    '<tfoot>', 'All | 60 | 3 s |',
    '<tbody>', 'a.js | 10 | 500 ms | ✅ passed', '<a href=b>B.js</a> | 20 | 1.5 s | ❌ failed', 'c.js | 30 | 1 s | ❌ failed'
  ) // prettier-ignore

  test.each([
    [{ row: 'b.js', column: 'linecount' }, 20],
    [{ row: 'first', column: 'Line count' }, 10],
    [{ row: 'last', column: 'Line count' }, 60],
    [{ row: 'All', column: 'Time', unit: 's' }, 3],
    [{ column: 'Line count', pick: 'sum' }, 60],
    [{ column: 'Time', pick: 'max' }, 1500],
    [{ column: 'Line count', pick: 2 }, 20],
    [{ column: 'File', pick: 'count' }, 3],
    [{ column: 'State', match: 'failed', pick: 'count' }, 2],
    [{ row: 'failed', pick: 'count' }, 2],
    [{ row: '❌ passed', pick: 'count' }, 0],
    [{ row: 'failed', column: 'Line count', pick: 'sum' }, 50],
    [{ row: 'a.js', pick: 'first' }, 10],
    [{ row: 'a.js' }, SEVERAL_MATCHES],
    [{ column: 'Line count' }, /has 3 matches \(10, 20, 30\)/],
    [{ column: 'Line count', each: 'File' }, { 'a.js': 10, 'B.js': 20, 'c.js': 30 }],
    [{ column: 'Line count', each: 'State' }, /Give `each` a column whose cells differ/],
    [{ column: 'Line count', each: 'State', pick: 'sum' }, { '✅ passed': 10, '❌ failed': 50 }],
    [{ select: 'tbody', row: 'last', column: 'Line count' }, 30],
    [{ select: 'tbody tr:nth-child(2)', column: 'Line count' }, 20],
    [{ row: 'a.js', column: 'Line cuont' }, /headers are "File", "Line count:".*Did you mean "Line count:"/],
    [{ row: 'd.js', column: 'Line count' }, /rows are "a.js", "B.js", "c.js"/]
  ])('%j', async (keys, expected) => expectAnswer(await read(html, keys), expected)) // prettier-ignore
})

test.each([
  ['headers in td', table('Name | Count', 'a | 1', 'b | 2')],
  ['an empty corner', table('# | #Count', 'a | 1', 'b | 2')],
  ['an empty last header', table('#Count | #', '1 | a', '2 | b')],
  ['a title', table('Nightly >2', 'Name | Count', 'a | 1', 'b | 2')],
  ['a title in one cell', table('Nightly 2024 |', '|', 'Name | Count', 'a | 1', '&nbsp; | &nbsp;', 'b | 2', '|')],
  ['a title in the middle', table('| Nightly |', 'Name | Count | Note', 'a | 1 |', 'b | 2 |')],
  ['a title that is the header too', table('Count >2', 'Name | Count', 'a | 1', 'b | 2')],
  ['a title over one column', table('Nightly', 'Count', '1', '2')],
  ['a preamble', table('Made by | robot |', 'Run | 17 |', 'Name | Count | Note', 'a | 1 |', 'b | 2 |')],
  ['a margin', table('| Nightly |', '| Name | Count', '| a | 1', '| b | 2')],
  ['a name over two columns', table('#Test >2 | #Count', 'unit | a | 1', 'unit | b | 2')],
  ['section titles', table('#Name | #Count', '#Unit 1 >2', 'a | 1', 'Browser 2 >2', 'b | 2')],
  ['a repeated header', table('Name | Count', 'a | 1', 'Name | Count', 'b | 2')],
  ['a second header in another order', table('#Count | #Size', '1 | 50', '#Size | #Count', '60 | 2')],
  ['a name over two rows', table('#Group | #Name | #Count', 'x v2 | a | 1', 'b | 2')],
  ['a figure over two rows', table('#Name | #Count', 'a | 1 v2', 'b', 'c | 2')],
  ['rowspan 0', table('#Group | #Count', '<tbody>', 'x v0 | 1', '1', '<tbody>', 'y | 1')],
  ['an empty cell', table('#Name | #Count', 'a | 1', 'z |', 'b | 2')],
  ['a nested table', table('#Name | #Count', '<tr><td><table><tr><td>x<td>50</table><td>1', 'b | 2')],
  ['hidden text', table('#Name | #Count', 'a | <span hidden>007</span>1<!-- 9 -->', 'b | <script>8</script>2')],
  ['a total', table('#Name | #Count', 'a | 1', 'b | 2', 'Total: | 3')],
  ['subtotals', table('#Name | #Count', 'a | 1', 'Subtotal | 1', 'b | 2', 'Subtotal | 2', '#Grand total | #3')],
  ['a total on top', table('#Name | #Count', 'All files | 3', 'a | 1', 'b | 2')],
  ['a total in more words', table('#Name | #Count', 'a | 1', 'b | 2', 'Total warnings | 3')],
  ['a total without a name', table('#Name | #Count', 'a | 1', 'b | 2', '| 3')],
  ['a total after a number', table('#No | #Name | #Count', '1 | a | 1', '2 | b | 2', '3 | Total | 3')],
  ['a total of counted words', table('#Name | #Count', 'a | 1 error', 'b | 2 errors', 'All modules | 3 errors')],
  ['an average', table('#Name | #Count', 'a | 1', 'b | 2', 'Σ | 3', 'Average | 1.5')],
  ['a block of statistics', table('#Name | #Count', 'a | 1', 'b | 2', 'Min | 1', 'Max | 2', 'Median | 1.5')],
  ['people called Min and Max', table('#Name | #Count', 'a | 0', 'Min | 1', 'Max | 2')],
  [
    "a spreadsheet's subtotals",
    table('#Name | #Count', 'a | 1', 'b | 1', 'North Total | 2', 'c | 1', 'South Total | 1', 'Grand Total | 3')
  ],
  ['names that only end like subtotals', table('#Name | #Count', 'a | 0', 'shows total | 1', 'hides total | 2')],
  ['a hidden cell that has no header', table('#Name | #Count', '<tr><td>a<td hidden>9<td>1', 'b | 2')],
  ['a negative in brackets', table('#Name | #Count', 'a | (1.5)', 'b | 4.5')],
  ['a total without a name, and a state', table('#Name | #Count | #State', 'a | 1 | ok', 'b | 2 | ok', '| 3 | ok')],
  ['a total named last', table('#Count | #A | #B | #Name', '1 | 1 | 1 | a', '2 | 1 | 1 | b', '3 | 2 | 2 | total')],
  ['a rounded total', table('#Name | #Count', 'a | 1.5', 'b | 1.5', 'Total time | 3.04')],
  ['a total of more rows than it shows', table('#Name | #Count', 'a | 1', 'b | 2', 'Total | 90', 'Made today |')],
  [
    'subtotals after their group',
    table('#Group | #Name | #Count', 'x | a | 1', 'x | Total | 1', 'y | b | 2', 'y | Total | 2')
  ],
  ['a total in Dutch', table('#Name | #Count', 'a | 1', 'b | 2', 'Eindtotaal | 3')],
  ['a test called total', table('#Name | #Count', 'adds | 0', 'total | 3', 'removes | 0')],
  ['Total as a value', table('#Name | #Loss | #Count', 'a | Total | 1', 'b | Partial | 2')],
  [
    'a name like a total, and one column that fits',
    table('#Name | #Runs | #Count', 'All users work | 1 | 3', 'b | 1 | 0')
  ],
  ['a hidden column', table('<tr><th>Name<th hidden>Id<th>Count', '<tr><td>a<td hidden>9<td>3')],
  ['invisible padding', table('#Name | #Count', 'a | <span style="visibility: hidden">88</span>3')],
  ['a total by its class', table('#Name | #Count', 'a | 1', 'b | 2', '<tr class=totals><td>Both<td>3')],
  ['a row that only starts like a total', table('#Name | #Count', 'a | 1', 'Total blocking time | 2')],
  ['a function called sum', table('#Name | #Count', 'a | 1', 'sum | 1', 'b | 1')],
  ['two tables', table('#Name | #Count', 'a | 1') + table('#Count | #Name', '2 | b') + table('#Other', '9')]
])('adds up a column with %s', async (_, html) => expect(await read(html, SUM)).toBe(3))

test.each([
  ['units', table('#Name | #Count', 'a | 900 ms', 'b | 1.1 s', 'Total time | 2 s')],
  ['decimal commas', `<html lang=de>${table('#Name | #Count', 'a | 1.200', 'b | 800', 'Gesamt Fehler | 2.000')}`]
])('knows a total by figures with %s', async (_, html) => expect(await read(html, SUM)).toBe(2000))

describe.each([
  ['th', table('#File v2 | #Lines >2 | #Branches >2', '#Hit | #Total | #Hit | #Total', 'a | 1 | 2 | 3 | 4')],
  ['td', table('File v2 | Lines >2 | Branches >2', 'Hit | Total | Hit | Total', 'a | 1 | 2 | 3 | 4')],
  ['unmerged cells', table('File | Lines | | Branches |', '| Hit | Total | Hit | Total', 'a | 1 | 2 | 3 | 4')],
  ['a title', table('Run >5', '| Lines >2 | Branches >2', 'File | Hit | Total | Hit | Total', 'a | 1 | 2 | 3 | 4')]
])('a header of two rows, with %s', (_, html) => {
  test.each([
    [{ row: 'a', column: 'Branches / Hit' }, 3],
    [{ row: 'first', column: 'Lines Total' }, 2],
    [{ column: 'Branches > Total', each: 'File' }, { a: 4 }],
    [{ row: 'a', column: 'Hit' }, /has 2 matches \(1, 3\)/],
    [{ row: 'a', column: 'Branches' }, /has 2 matches \(3, 4\)/]
  ])('%j', async (keys, expected) => expectAnswer(await read(html, keys), expected))
})

test.each([
  ['a bar under the same header', table('#File | #Lines >2', 'a | <img> | 80%'), { row: 'a', column: 'Lines' }, 80],
  ['years as headers', table('Sales >3', 'Name | 2023 | 2024', 'a | 1 | 2'), { row: 'a', column: '2024' }, 2],
  ['no header', table('Passed | 10', 'Failed | 3'), { row: 'Passed' }, 10],
  ['no header and no figures', table('a | failed', 'b | passed', 'c | failed'), { row: 'failed', pick: 'count' }, 2],
  [
    'a notice in its head',
    table('<thead>', '#Name | #Count', '#None found >2'),
    { column: 'Cnt' },
    /are "Name", "Count"\./
  ],
  ['a note at the end', table('#Name | #Count', 'a | 1', 'Made in 2024 >2'), { row: 'last', column: 'Count' }, 1],
  ['an empty cell', table('#Name | #Count', 'a | 1', 'b |'), { row: 'last', column: 'Count' }, NO_NUMBER],
  ['brackets beside a minus', table('#Count', '(1)', '-2', '3'), SUM, /may mean that it is negative/],
  ['a dash in a sum', table('#Name | #Count', 'a | 1', 'b | –'), SUM, NO_NUMBER],
  ['no rows', table('#Name | #Count'), { row: 'last', column: 'Count' }, NOTHING],
  ['text under a wide header', table('#Test >2 | #State', 'unit | a | ok'), { column: 'State', pick: 'count' }, 1],
  ['an attribute', table('#Name | #Count', '<tr><td>a<td data-n=7>'), { column: 'Count', attribute: 'data-n' }, 7],
  [
    "a figure that is another row's name",
    table('#Code | #Count', '200 | 404'),
    { row: '404', column: 'Count' },
    NOTHING
  ],
  ['that row too', table('#Code | #Count', '200 | 404', '404 | 7'), { row: '404', column: 'Count' }, 7]
])('reads a table with %s', async (_, html, keys, expected) => expectAnswer(await read(html, keys), expected))

test.each([
  ['- 3', -3], ['1,234.50-', -1234.5], ['($1,234.50)', -1234.5], ['$ (12)', -12], ['(12)', /may mean that it is negative/],
  ['(0)', 0], ['12,-', 12], ['Errors: 3', 3], ['3 errors', 3], ['Error 500', /a message/], ['Err:502', /a message/],
  ['timed out after 30 s', /a message/], ['see note 3', /a message/],
  ['<i style="display: block">12</i><i style="display: block">3</i>', /several numbers/]
])('a cell of %j', async (text, expected) => {
  expectAnswer(await read(table('#Name | #Count', `a | ${text}`), { row: 'a', column: 'Count' }), expected)
}) // prettier-ignore

test('`match` takes the number of a message', async () =>
  expect(await read(table('#State', 'Error 500'), { column: 'State', match: '\\d+' })).toBe(500))

test.each([
  ['a.txt', 'Starting\nName    Count   Note\n----    -----   ----\na b         1   ok\nc         2.5\n\nDone 5'],
  ['a.txt', 'Name    Size    Count\na b       50        1\nc                 2.5'],
  ['a.txt', '------|------\nName  | Count\n------|------\n a b  |     1\n c    |   2.5'],
  [
    'a.txt',
    '┌──────┬───────┐\n│ Name │ Count │\n├──────┼───────┤\n│ a b  │ 1     │\n│ c    │ 2.5   │\n└──────┴───────┘'
  ],
  ['a.md', '# Run\n| Name | Count |\n|:--|--:|\n| a b | 1 |\n| c | 2.5 |'],
  ['a.csv', 'Name,Count\r\n"a\nb",1\r\nc,2.5\r\n'],
  ['a.CSV', 'Nightly\n\nName;Count\na b;1\nc;2,5'],
  ['a.csv', 'sep=;\nName;Count\na b;1\nc;"2,5"'],
  ['a.tsv', 'Name\tCount\ra b\t1\rc\t2.5'],
  [
    'a.xml',
    '<table><tr><th>Name</th><th>Count</th></tr><tr><td>a b</td><td>1</td></tr><tr><td>c</td><td>2.5</td></tr></table>'
  ]
])('reads a table in %s', async (name, content) => {
  expect(await read(content, { column: 'Count', each: 'Name' }, name)).toEqual({ 'a b': 1, c: 2.5 })
})
