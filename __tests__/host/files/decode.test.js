import { decode, decodeInChunks, encodingOf } from '../../../src/host/files/decode.js'

const bytes = (...parts) => Buffer.concat(parts.map(part => Buffer.from(part)))
const utf16 = text => Buffer.from(text, 'utf16le')
const meta = charset => `<meta charset="${charset}">`

test.each([
  ['UTF-8', bytes('Größe 😀'), 'Größe 😀'],
  ['UTF-8 with a mark, whatever it claims', bytes('\ufeff', meta('windows-1251'), 'ö'), `${meta('windows-1251')}ö`],
  ['UTF-16 that claims UTF-8', utf16(`\ufeff${meta('utf-8')}ö😀`), `${meta('utf-8')}ö😀`],
  ['big-endian UTF-16', utf16('\ufeff<p>ö').swap16(), '<p>ö'],
  ['UTF-16 without a mark', utf16('<p>ö'), '<p>ö'],
  ['UTF-8 that claims UTF-16', bytes(meta('utf-16'), 'ö'), `${meta('utf-16')}ö`],
  ['windows-1252', bytes('Gr', [0xf6, 0xdf], 'e ', [0x80, 0x96]), 'Größe €–'],
  ['windows-1252 that claims UTF-8', bytes(meta('utf-8'), '1', [0xa0], '234'), `${meta('utf-8')}1\u00a0234`],
  ['UTF-8 with a stray byte', bytes('Größe', [0xff]), 'Größe\ufffd'],
  ['a charset in a comment', bytes(`<!-- ${meta('gbk')} -->ö`), `<!-- ${meta('gbk')} -->ö`],
  ['an unknown charset', bytes(meta('martian'), 'ö'), `${meta('martian')}ö`]
])('decodes %s, whole and byte by byte', (_, file, text) => {
  expect(decode(file)).toBe(text)
  expect([...decodeInChunks(file, encodingOf(file), 1)].join('')).toBe(text)
})

test.each([
  ['<meta http-equiv=Content-Type content="text/html; charset=windows-1251">', [0xc4, 0xe0], 'Да'],
  ['<META CHARSET=ISO-8859-1>', [0x80], '€'],
  [meta('gb2312'), [0xca, 0xa7, 0xb0, 0xdc], '失败'],
  [meta('Shift_JIS'), [0x8e, 0xb8, 0x94, 0x73], '失敗'],
  [meta('euc-kr'), [0xbd, 0xc7, 0xc6, 0xd0], '실패'],
  ['<?xml version="1.0" encoding="windows-1250"?>', [0xe8], 'č']
])('follows %s', (declaration, codes, text) => expect(decode(bytes(declaration, codes))).toBe(declaration + text))

test('refuses UTF-32 by name', () => {
  expect(() => decode(bytes([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]))).toThrow('UTF-32')
})
