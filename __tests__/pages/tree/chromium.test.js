import fc from 'fast-check'
import { Page } from '../../../src/pages/tree/page.js'
import { isStreamable } from '../../../src/pages/tree/selector.js'
import { elementsIn } from '../../../src/pages/tree/text.js'
import { launchBrowser } from '../../support/browser.js'
import { anySelector, sloppyPage } from './sloppy.js'

const PAGES = [
  '<table><tr><td>1<td>2</td><td>3<tr><td>4</table>',
  '<table id=t>stray<b>bold</b><tr><td><table><tr><td>1</table><tfoot><tr><th>2</table>',
  '<p>a<div>b</div></p><b>c<p>d</b>e</p><a>f<a>g</a>',
  '<div class="Up a:b 1x" id=MAIN><ul><li>a<li lang=de-CH>b<li><!-- c --><li> </ul></div>',
  '<!doctype html><div class="Up a:b 1x" id=MAIN><p title="a b" data-N=X>a</div>',
  '<template><p class=up>a</p></template><noscript><p>b</p></noscript><script>"<p>"</script><p>c',
  '<svg viewBox="0 0 1 1"><text>1</text><foreignObject><p>2</p></foreignObject><g/><g></g></svg>',
  '<form><input type=CHECKBOX checked><input disabled><select><option>a<option selected>b</select></form><a href=x>c</a>',
  '<html lang=en><head><title>t</title></head><body></body></html><p constructor=1>late<body class=up>'
]
const SELECTORS = [
  '*', 'body > table > tbody > tr:nth-child(2) > td:nth-child(1)', 'table > tr', 'TD', '#t > tbody td', 'tfoot th', 'b', 'p b',
  'b + table', 'p ~ *', 'a ~ a', '#main', '#MAIN .up', '.up', '.Up', '.a\\:b', '.\\31 x', '[class=up]', 'li:empty', ':root',
  'li:nth-last-child(-n+2)', 'li:nth-child(odd of :not([lang]))', ':lang(de)', 'p:lang(en)', '[title~=b]', '[data-n=x]',
  '[DATA-N=x i]', 'template p', ':has(p)', 'noscript *', 'svg[viewBox]', 'foreignObject > p', 'g:last-of-type', ':checked',
  ':disabled', '[type=checkbox]', 'a:any-link', '[constructor]', 'body.up', 'div:has(> ul li:only-child), p:not(div > *)',
  ':is(ul, p) > :where(li, b):first-child'
] // prettier-ignore

let browser, tab
beforeAll(async () => {
  browser = await launchBrowser()
  tab = await browser.newPage()
})
afterAll(() => browser?.close())

/** For each selector, the place and name of every match. A frame is used, since DOMParser parses as if scripts were off. */
function inChromium(html, selectors) {
  const find = ([source, list]) => {
    const frame = globalThis.document.body.appendChild(globalThis.document.createElement('iframe'))
    const page = frame.contentDocument
    page.write(source)
    page.close()
    const all = [...page.querySelectorAll('*')]
    const found = list.map(one => [...page.querySelectorAll(one)].map(node => `${all.indexOf(node)} ${node.localName}`))
    frame.remove()
    return found
  }
  return tab.evaluate(find, [html, selectors])
}

async function expectAsChromium(html, selectors) {
  const page = await Page.of('page.html', Buffer.from(html))
  const all = [...elementsIn(page.root)]
  for (const [index, expected] of (await inChromium(html, selectors)).entries()) {
    const selector = selectors[index]
    const found = page.select(selector).map(node => `${all.indexOf(node)} ${node.name}`)
    expect({ html, selector, found }).toEqual({ html, selector, found: expected })
    if (!isStreamable(selector)) continue
    const needs = { contents: [], elements: [selector], tableKeys: null }
    const streamed = await Page.of('page.html', Buffer.from(html), { needs, chunkBytes: 16 })
    const names = await streamed.read(async readable => readable.select(selector).map(node => node.name))
    expect({ html, selector, names }).toEqual({ html, selector, names: expected.map(one => one.split(' ')[1]) })
  }
}

test.each(PAGES)('selects what querySelectorAll does in %s', html => expectAsChromium(html, SELECTORS))

test('selects what querySelectorAll does in generated pages', async () => {
  // Misnested table tags inside a template end the table round it for parse5, but not for Chromium.
  // So does the stray end tag of a table section end the row.
  const pages = sloppyPage
    .filter(html => !html.includes('<template'))
    .map(html => html.replace(/<\/t(?:body|head|foot)>/g, ''))
  const cases = fc.tuple(pages, fc.array(anySelector, { minLength: 20, maxLength: 20 }))
  for (const [html, selectors] of fc.sample(cases, {
    seed: 1,
    numRuns: 40
  }))
    await expectAsChromium(html, selectors)
})
