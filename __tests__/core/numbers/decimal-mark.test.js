import { expectAnswer, read } from '../../pages/keys/reader.js'

const CONFLICT = /both decimal marks. Set `decimal`/

test.each([
  ['nothing else', '', '', 1.234],
  ['a comma elsewhere', '', '<p>85,5 %</p>', 1234],
  ['a comma in a cell', '', '<table><td>0,5</table>', 1234],
  ['longer groups', '', '<p>Rows: 1.234.567</p>', 1234],
  ['a no-break space', '', '<p>1&nbsp;234,567</p>', 1234],
  ['the language', 'de', '', 1234],
  ['the language and region', 'de-CH', '', 1.234],
  ['an unknown language', 'zz-?', '', 1.234],
  ['numbers against the language', 'de', '<p>85.5%</p>', 1.234],
  [
    'versions, dates and addresses',
    'de',
    '<p>Tool 2.1</p><p>Version: <b>3.11</b><p>03.06.2016<p>03.06.<p>10.100.100.100',
    1234
  ],
  [
    'scripts, styles and attributes',
    'de',
    '<script>1.5</script><style>p{top:1.5%}</style><p title="1.5"><!-- 1.5 -->',
    1234
  ],
  ['a column of versions', 'de', '<table><tr><th>Name<th><b>Version</b><tr><td>a<td>2.1</table>', 1234],
  ['an amount beside them', 'de', '<table><tr><th>Version<th>Rate<tr><td>2.1<td>0.5</table>', 1.234],
  ['an amount after them', 'de', '<table><tr><th>Version<tr><td>2.1</table><p>x<p>0.5', 1.234],
  ['both marks', '', '<p>0.5</p><p>7.25</p><p>0,5</p>', CONFLICT],
  ['both marks in groups', '', '<p>0,5</p><p>1,234,567</p>', CONFLICT]
])('reads 1.234 in a page with %s', async (_, lang, rest, expected) => {
  expectAnswer(await read(`<html lang="${lang}"><p id=n>1.234</p>${rest}`, { select: '#n' }), expected)
})

test('`decimal` settles it, and a clear number needs no settling', async () => {
  const html = '<p id=open>1.234</p><p>0.5</p><p id=clear>0,5</p>'
  expect(await read(html, { select: '#open', decimal: ',' })).toBe(1234)
  expect(await read(html, { select: '#clear', decimal: '.' })).toBe(0.5)
})

test.each([
  ['log.txt', 'Rate: 0,5\nRows: 1.234', { label: 'Rows' }, 1234],
  ['a.csv', 'A,B,Rows\n12,5,1.234', { column: 'Rows' }, 1.234],
  ['a.csv', 'A;Rows\n12,5;1.234', { column: 'Rows' }, 1234],
  ['a.csv', 'Version;Rate;Rows\n2.1;0,5;1.234', { column: 'Rows' }, 1234],
  ['a.html', '<html lang=de><p style="width: 85.125%">0,5', { select: 'p', attribute: 'style' }, 85.125],
  ['a.json', '{"list": [1,2], "rows": "1,234"}', { json: '$.rows' }, 1234],
  [
    'a.html',
    '<html lang=de><progress value="0.125"></progress><meter value="1.234">',
    { select: 'meter', attribute: 'value' },
    1.234
  ]
])('takes only real evidence from %s: %j', async (name, content, keys, expected) => {
  expect(await read(content, keys, name)).toBe(expected)
})
