import { untilSettled } from '../../../src/core/waiting.js'
import { expectAnswer, NO_NUMBER, NOTHING, read, SEVERAL_MATCHES, SEVERAL_NUMBERS } from './reader.js'

describe('how many matches there may be', () => {
  const html = '<p class=one>7</p><ul><li>4<li>1<li>10</ul><ol><li>5<li>soon</ol>'

  test.each([
    [{}, NOTHING, 7, /has 3 matches \(4, 1, 10\)/],
    [{ pick: 'first' }, NOTHING, 7, 4],
    [{ pick: 'last' }, NOTHING, 7, 10],
    [{ pick: 2 }, NOTHING, NOTHING, 1],
    [{ pick: 'sum' }, NOTHING, 7, 15],
    [{ pick: 'mean' }, NOTHING, 7, 5],
    [{ pick: 'min' }, NOTHING, 7, 1],
    [{ pick: 'max' }, NOTHING, 7, 10],
    [{ pick: 'count' }, 0, 1, 3],
    [{ default: 0 }, 0, 7, SEVERAL_MATCHES],
    [{ default: 9, pick: 'sum' }, 9, 7, 15],
    [{ optional: true }, undefined, 7, SEVERAL_MATCHES],
    [{ optional: true, pick: 'max' }, undefined, 7, 10]
  ])('%j for none, one and several', async (keys, none, one, several) => {
    expectAnswer(await read(html, { select: '.absent', ...keys }), none)
    expectAnswer(await read(html, { select: '.one', ...keys }), one)
    expectAnswer(await read(html, { select: 'ul li', ...keys }), several)
  })

  test.each([
    [{ select: 'ol li', pick: 'first' }, 5],
    [{ select: 'ol li', pick: 'sum' }, NO_NUMBER],
    [{ select: 'ol li', pick: 'last', default: 0 }, NO_NUMBER],
    [{ select: 'ol li', pick: 'last', optional: true }, NO_NUMBER],
    [{ select: 'ol li', match: '\\d+', pick: 'sum' }, 5],
    [{ select: '.on' }, /It has ".one"/]
  ])('a match without a number is still a match: %j', async (keys, expected) => {
    expectAnswer(await read(html, keys), expected)
  })
})

test.each([
  ['<b>1</b>,<i>234</i>.5', 1234.5],
  ['1<!-- , -->2<wbr>3', 123],
  ['12<script>9</script><style>9</style><template>9</template>', 12],
  ['\n  1\n  234 ', 1234],
  ['1&#8239;234&#44;5&nbsp;&percnt;', 1234.5],
  ['&minus;3', -3],
  ['12<br>345', SEVERAL_NUMBERS],
  ['<div>12</div><div>345</div>', SEVERAL_NUMBERS],
  ['<pre>12\n345</pre>', SEVERAL_NUMBERS],
  ['12<sup>1</sup>', SEVERAL_NUMBERS]
])('the text of %j', async (inner, expected) =>
  expectAnswer(await read(`<div id=n>${inner}</div>`, { select: '#n' }), expected)
)

test.each([
  [{ select: 'meter', attribute: 'VALUE' }, 0.8],
  [{ select: '*', attribute: 'data-n', pick: 'sum' }, 5],
  [{ select: 'meter', attribute: 'title' }, /attributes there are "value", "data-n"/],
  [{ select: 'p', attribute: 'style', match: 'width: ([\\d.]+%)' }, 62.5],
  [{ match: '(\\d+) of' }, 3],
  [{ match: '(\\d+) errors', pick: 'sum' }, 3],
  [{ match: 'Took (.*)', unit: 's' }, 90],
  [{ match: 'Left (\\d+)' }, 6],
  [{ match: '(\\d+) skipped|of (\\d+)' }, 4],
  [{ match: '^\\d+ errors$', pick: 'count' }, 2],
  [{ match: 'var (\\d)' }, NOTHING],
  [{ select: 'p:contains("of") + p' }, 1],
  [{ select: 'p >' }, /not a CSS selector/]
])('attributes and patterns: %j', async (keys, expected) => {
  const html = `<meter value=0.8 data-n=2></meter><p data-n=3 style="width: 62.5%">3 of 4<p>1 errors<p>2&nbsp;errors
    <p>Took 1m 30s<p>Left<p>6<script>var 1</script>`
  expectAnswer(await read(html, keys), expected)
})

test.each([
  [['900 ms', '1.2 s'], {}, 2100],
  [['900 ms', '1.2 s', '0'], { unit: 's' }, 2.1],
  [['1 KiB', '1 kB'], {}, 2024],
  [['5', '2 s'], { unit: 's' }, 7],
  [['5', '2 s'], {}, /different units/],
  [['2 s'], { unit: 'MB' }, /does not convert/],
  [['2 fortnights'], { unit: 's' }, /no unit that converts to s/],
  [['2 errors', '3%'], { unit: 'errors' }, 5]
])('units: %j with %j', async (texts, keys, expected) => {
  expectAnswer(await read(`<li>${texts.join('<li>')}`, { select: 'li', pick: 'sum', ...keys }), expected)
})

test.each([
  ['a.json', '{"a": [{"n": 1.234}, {"n": 2e3}]}', { json: '$.a[*].n', pick: 'sum' }, 2001.234],
  ['a.json', '{"a": [{"ok": true}, {"ok": false}]}', { json: '$.a[?@.ok == false]', pick: 'count' }, 1],
  ['a.json', '{"time": "1.5 s"}', { json: '$.time' }, 1500],
  ['a.json', '{"a": [7]}', { json: '$.a' }, NO_NUMBER],
  ['a.json', '{"a": null}', { json: '$.a', default: 0 }, NO_NUMBER],
  ['a.json', '{"a": 1e999}', { json: '$.a' }, /too large/],
  ['a.json', '{"a": {"b": 1}}', { json: '$.b' }, /It has "\$.a.b"/],
  ['a.json', '{"a": 1, "b"', { json: '$.a', default: 0 }, /not valid JSON. It was cut off/],
  ['a.json', '{"a": 1,}', { json: '$.a' }, /not valid JSON.*trailing commas/],
  ['a.html', '<script type=application/json>{"n": 4}</script>', { select: 'script', json: '$.n' }, 4],
  [
    'a.html',
    '<script>{ if (a) b = 1 }</script><script>var d = {"s": "};", "n": 4};</script>',
    { select: 'script', json: '$.n' },
    4
  ],
  ['a.html', '<script>var d = {n: 2 + 2}</script>', { select: 'script', json: '$.n' }, /neither is JSON/],
  ['a.html', '<p data-raw="{&quot;n&quot;:4}">', { select: 'p', attribute: 'data-raw', json: '$.n' }, 4],
  ['a.html', '<html><p>4', { json: '$.n' }, /Add `select`/],
  [
    'a.xml',
    '<testSuites><testSuite Tests="2"/><testSuite Tests="3"/></testSuites>',
    { select: 'testSuite', attribute: 'Tests', pick: 'sum' },
    5
  ],
  [
    'a.trx',
    '<?xml version="1.0"?><x:r xmlns:x="u"><x:n><![CDATA[4]]></x:n></x:r><!-- end -->\n',
    { select: 'r > n' },
    4
  ],
  ['report', '<?xml version="1.0"?><title rate="0.5"/>', { select: 'title', attribute: 'rate' }, 0.5],
  ['a.xml', '<s><s><n>4</n></s>', { select: 'n' }, /cut off/],
  ['a.xml', '<?xml version="1.0"?><s n="', { select: 's', pick: 'count' }, /cut off/],
  ['a.txt', ' 42\r\n', {}, 42],
  ['a.txt', 'a < b\r\nTOTAL 12 80%\r\n', { match: '^TOTAL \\d+ (\\d+)%$' }, 80]
])('%s holding %s', async (name, content, keys, expected) => expectAnswer(await read(content, keys, name), expected))

test('waiting goes on as soon as an answer is settled, and takes the last one when time is up', async () => {
  let tries = 0
  expect(
    await untilSettled(
      60_000,
      async () => ++tries,
      count => count === 3
    )
  ).toBe(3)
  expect(
    await untilSettled(
      30,
      async isLast => isLast,
      () => false
    )
  ).toBe(true)
  await expect(
    untilSettled(
      60_000,
      () => Promise.reject(new Error('broken')),
      () => false
    )
  ).rejects.toThrow('broken')
})
