import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const page = ({ head = '', name = 'Größe', figure = '1234.5' } = {}) =>
  `<html>\n<head>${head}</head>\n<body>\n<table>\n<tr><th>Part</th><th>${name}</th></tr>\n` +
  `<tr><td>all</td><td>${figure}</td></tr>\n</table>\n</body>\n</html>\n`

const UTF8 = '<meta charset="utf-8">'
const utf16 = text => Buffer.from(`\ufeff${text}`, 'utf16le')
/** A page whose header is these bytes in a legacy code page. */
const legacy = (charset, hex) =>
  Buffer.from(page({ head: `<meta charset=${charset}>`, name: Buffer.from(hex, 'hex').toString('latin1') }), 'latin1')

const SPREADSHEET = `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body><table border=0><col width=64 span=3>
<tr height=20><td colspan=2 class=xl65>Sizes in 2024</td><td></td></tr>
<tr><td></td><td></td><td></td></tr>
<tr><td rowspan=2>Part</td><td colspan=2>Build</td></tr>
<tr><td>Gr&ouml;&szlig;e</td><td>Time</td></tr>
<tr><td>all</td><td align=right x:num><span style='mso-spacerun:yes'>&nbsp;</span>1,234.50 </td><td>3</td></tr>
<tr><td>&nbsp;</td><td></td><td></td></tr>
<![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td><td></td><td></td></tr><![endif]>
</table></body></html>`

/** File name, content, and the header that is asked for. */
const PAGES = [
  ['plain.html', page()],
  ['mark.html', `\ufeff${page()}`],
  ['utf16.html', utf16(page({ head: UTF8 }))],
  ['utf16be.html', utf16(page()).swap16()],
  ['1252.html', Buffer.from(page({ figure: '1\u00a0234,5' }), 'latin1')],
  ['1251.html', legacy('windows-1251', 'd0e0e7ece5f0'), 'Размер'],
  ['gbk.html', legacy('gbk', 'b4f3d0a1'), '大小'],
  ['sjis.html', legacy('shift_jis', '835483438359'), 'サイズ'],
  ['euckr.html', legacy('euc-kr', 'c5a9b1e2'), '크기'],
  ['stray.html', Buffer.concat([Buffer.from(page()), Buffer.from([0xff])])],
  ['decomposed.html', page().normalize('NFD')],
  ['crlf.html', page().replaceAll('\n', '\r\n')],
  ['cr.html', page().replaceAll('\n', '\r')],
  ['entities.html', page({ name: '&nbsp;GR&#214;&szlig;E:', figure: '1&#x202f;234&#44;5' })],
  ['swiss.html', page({ figure: '1’234.5' })],
  ['sheet.htm', SPREADSHEET],
  ['LOUD.HTML', page().toUpperCase().replace('GRÖSSE', 'GRÖßE')],
  ['out [1]/отчёт (night) {a,b}.html', page()]
]

test.each([
  ['the usual locale', {}],
  ['a Turkish locale far east', { LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' }]
])('every way to save a page gives the same number, in %s', async (_, env) => {
  const entries = PAGES.map(([name, , column = 'Größe']) => [
    name,
    { files: name.replace('/', '\\'), row: 'last', column }
  ])
  const config = JSON.stringify({ measures: Object.fromEntries(entries) })
  const space = workspace({ ...Object.fromEntries(PAGES), 'sparkgate.yml': config })
  const { code, values, stderr } = await measure(space, [], { env })
  expect({ code, values, stderr }).toEqual({
    code: 0,
    stderr: '',
    values: Object.fromEntries(PAGES.map(([name]) => [name, 1234.5]))
  })
})

test("the runner's locale does not settle a number", async () => {
  const space = workspace({
    'a.html': '<html lang=zz>1,234</html>',
    'sparkgate.yml': 'measures: { a: { files: a.html, select: body } }'
  })
  expect((await measure(space, [], { env: { LC_ALL: 'de_DE.UTF-8' } })).values).toEqual({ a: 1234 })
})
