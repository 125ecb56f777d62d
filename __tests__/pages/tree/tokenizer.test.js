import fc from 'fast-check'
import { parse } from 'parse5'
import { parseHtml } from '../../../src/pages/tree/html.js'
import { parseLargeHtml } from '../../../src/pages/tree/large-html.js'
import { brokenMarkup, cellSoup, sloppyPage } from './sloppy.js'

/** One shape for the stock parser's nodes and ours. */
function shapeOf(node) {
  const attributes = node.attrs?.map(({ name, value }) => [name, value]) ?? Object.entries(node.attribs ?? {})
  const children = (node.childNodes ?? []).filter(
    child => child.nodeName !== '#documentType' && child.name !== '!doctype'
  )
  return [node.tagName ?? node.value ?? node.data, Object.fromEntries(attributes), ...children.map(shapeOf)]
}

function expectLinked(parent) {
  parent.children?.forEach((node, index, all) => {
    if (node.parent !== parent || node.prev !== (all[index - 1] ?? null) || node.next !== (all[index + 1] ?? null)) {
      throw new Error(`The links of a child of ${parent.name} are wrong.`)
    }
    expectLinked(node)
  })
}

const inChunks = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'gu'))

test.each([
  ['broken markup', brokenMarkup, 4000],
  ['cells', cellSoup, 1000],
  ['sloppy pages', sloppyPage, 500]
])('builds the same tree as stock parse5 from %s, wherever the chunks end', (_, pages, numRuns) => {
  const property = fc.property(pages, fc.constantFrom(1, 2, 3, 7, 30, 9999), (html, size) => {
    for (const { root } of [parseHtml(html), parseLargeHtml(inChunks(html, size))]) {
      expect(JSON.stringify(shapeOf(root))).toBe(JSON.stringify(shapeOf(parse(html))))
      expectLinked(root)
    }
  })
  fc.assert(property, { seed: 1, numRuns })
})

test.each([
  ['<p>12', false],
  ['<p>12 &amp', false],
  ['<table><tr><td>1</table>', false],
  ['<table><tr><td>1', true],
  ['<p>12</p><', true],
  ['<p>12</p><p class="a', true],
  ['<p>12</p><!-- more', true],
  ['<script>var a', true]
])('knows whether %s was cut off', (html, unclosed) => {
  expect([parseHtml(html).isUnclosed(), parseLargeHtml([html]).isUnclosed()]).toEqual([unclosed, unclosed])
})
