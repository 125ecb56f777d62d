import { Report } from '../../../src/formats/kit/report.js'
import { eachElement, walkXml } from '../../../src/formats/kit/xml.js'

const report = xml => new Report('a.xml', Buffer.from(xml))

function root(xml) {
  const tags = []
  walkXml(report(xml), { open: tag => tags.push(tag) })
  return tags.find(({ name }) => name === 'a')
}

test('attributes are decoded, however they are quoted and spaced', () => {
  const tag = root(`<a name = 'x > "y"' names=""/>`)
  expect(['name', 'names', 'nam'].map(name => tag.get(name))).toEqual(['x > "y"', '', undefined])
  expect(root('<a b="é &amp;lt; &#x1F60B;&#10;&#x110000;&nbsp;"/>').get('b')).toBe('é &lt; 😋\n&#x110000;&nbsp;')
})

test('text has CDATA as it stands, and no comments', () => {
  expect(root('<a>1 &lt; 2<!-- no --> <b>ü</b><![CDATA[ </a>&lt;é]]]><![CDATA[]]></a>').text()).toBe(
    '1 < 2 ü </a>&lt;é]'
  )
  expect([root('<a/>').text(), root('<a></a >').text()]).toEqual(['', ''])
})

test('namespace prefixes and a doctype are passed over', () => {
  expect(root('<!DOCTYPE a [<!ENTITY e "x">]><n:a xmlns:n="u" b="1">&e;</n:a>').text()).toBe('&e;')
})

test('a handler gets the elements below, less those that have a handler', () => {
  const seen = []
  const note = tag => seen.push([tag.name, tag.children.map(({ name }) => name), tag.child('c', 'd')?.text()])
  eachElement(report('<r><a><x/><b><c><d>deep</d></c></b></a><constructor/></r>'), { a: note, b: note })
  expect(seen).toEqual([
    ['b', ['c'], 'deep'],
    ['a', ['x'], undefined]
  ])
})

test('a long document reads the same wherever a border between its pieces falls', () => {
  const inner = `<n:a b="é &lt;😋" empty='' c='2'><!-- <x> --><long-name-of-a-child/>ü&amp;<![CDATA[]]<]]></n:a >`
  for (let before = 0; before <= Buffer.byteLength(inner); before++) {
    const seen = []
    eachElement(report(`<r>${' '.repeat(64 * 1024 - 3 - before)}${inner}</r>`), {
      a: tag =>
        seen.push(
          ...['b', 'empty', 'c'].map(name => tag.get(name)),
          tag.text(),
          ...tag.children.map(({ name }) => name)
        )
    })
    expect(seen).toEqual(['é <😋', '', '2', 'ü&]]<', 'long-name-of-a-child'])
  }
})

test('a document may have any number of names', () => {
  const names = Array.from({ length: 200 }, (_, at) => `e${at}`)
  const seen = []
  walkXml(report(`<r>${names.map(name => `<${name}></${name}>`).join('')}</r>`), {
    close: ({ name }) => seen.push(name)
  })
  expect(seen).toEqual([...names, 'r'])
})

test('every start of a document is refused as cut off', () => {
  const xml = '<?xml version="1.0"?><!-- c --><a b="1"><c/><![CDATA[</a>]]><d e="/>">t</d></a>'
  for (let end = 0; end < xml.length; end++) expect(() => root(xml.slice(0, end))).toThrow(/cut off/)
})

test.each(['<a><b></a></b>', '<a/></a>'])('%s is not well-formed', xml => {
  expect(() => root(xml)).toThrow(/not well-formed/)
})
