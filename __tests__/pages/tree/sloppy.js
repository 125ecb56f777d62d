// Generators of untidy HTML and of selectors for it.
import fc from 'fast-check'

const oneOf = (...choices) => fc.constantFrom(...choices)
const words = list => oneOf(...list.split(' '))
const joined = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map(parts => parts.join(separator))
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))
const text = (...parts) =>
  fc.tuple(...parts.map(part => (typeof part === 'string' ? oneOf(part) : part))).map(all => all.join(''))

const NAME = words('div div p span span b a ul li table tbody tr td td th h2 section')
const RARE_NAME = words('DIV font form template svg caption thead tfoot body html head dl dd pre br nobr button my-tag')
const ATTRIBUTES = oneOf('', '', '', ' class=a', ' class="a b"', " class='B'", ' id=x', ' id="y" data-n="7"', ' hidden')
const NUMBER = fc.integer({ min: 0, max: 99 }).map(String)
const ODDITY = oneOf(
  '<!-- 5 -->', '<script>"<p>1"</script>', '<style>p{}</style>', '&nbsp;', '&amp', '\r\n', '<', '<hr/>', 'é😀', '<meta id=x>'
) // prettier-ignore

export const tagSoup = joined(
  weighted(
    [10, text('<', NAME, ATTRIBUTES, '>')],
    [6, text('</', NAME, '>')],
    [6, NUMBER],
    [2, oneOf(' ', '\n', 'Total: ')],
    [1, text('<', RARE_NAME, ATTRIBUTES, '>')],
    [1, text('</', RARE_NAME, '>')],
    [1, ODDITY]
  ),
  5,
  80
)

export const sloppyPage = text(oneOf('', '<!doctype html>'), tagSoup)

/** Scraps that stop and start anywhere in the tokenizer's states. */
export const brokenMarkup = joined(
  fc.oneof(
    words('< < > > </ / /> = " \' & &amp; &lt &#65; &#x &notit; - -- <!-- --> <! <? ]]> <![CDATA[ a B x1 é 😀 id ` \0'),
    oneOf(
      ' ',
      ' ',
      '\n',
      '\r',
      '\r\n',
      '\t',
      '\f',
      '\u00a0',
      '<p ',
      '<a b=c',
      ' d="e f"',
      " g='h'",
      ' D=1',
      '<!doctype html>'
    ),
    text(oneOf('<', '</'), words('script style textarea title pre svg table tr td b p select template'), '>')
  ),
  1,
  40
)

const LEAF = words('td td th b a span i p').chain(name =>
  text(`<${name}`, ATTRIBUTES, oneOf('>', '>', '/>'), oneOf('', '1', ' 2 a', '\n', '&lt;', '\0'), `</${name}>`)
)

/** Elements that hold only a text, in and round tables. */
export const cellSoup = joined(
  fc.oneof(
    LEAF,
    LEAF,
    words('<table><tr> <tr> <td> <td> </td> </tr> </table> <b> <a> <p> </p> <svg> <template> x'),
    oneOf(' ')
  ),
  3,
  25
).map(html => `<table><tr>${html}`)

const PLACES = words(
  ':first-child :last-child :only-child :nth-child(2) :nth-child(odd) :nth-last-child(2) :first-of-type ' +
    ':last-of-type :nth-of-type(2) :nth-last-of-type(2) :not(.a) :not(:first-child) :is(.a,#x)'
)
const FAR_REACHING = oneOf(
  ':empty', ':has(b)', ':has(> span)', ':has(+ p)', ':has(~ .a)', ':has(div b)', ':has(:is(div b))', ':not(:last-child)',
  ':nth-last-child(even)', ':nth-child(2 of .a)', ':not(div *)', ':is(p ~ *)', ':root', ':only-of-type', '[class~=b i]'
) // prettier-ignore
const QUALIFIER = words('.a .b .B #x #y [data-n] [class^=a]')

function selectors(qualifier, combinator) {
  const compound = fc.oneof(NAME, qualifier, text(NAME, qualifier))
  const complex = text(joined(text(compound, combinator), 0, 2), compound)
  return weighted([5, complex], [1, joined(complex, 2, 2, ', ')])
}

export const streamableSelector = selectors(fc.oneof(QUALIFIER, PLACES), oneOf(' ', ' > '))
export const anySelector = selectors(fc.oneof(QUALIFIER, PLACES, FAR_REACHING), oneOf(' ', ' ', ' > ', ' + ', ' ~ '))

const SPAN = weighted([40, oneOf('')], [1, oneOf(' rowspan=2', ' rowspan=4', ' colspan=2', ' colspan=3', ' class=a')])
const FIGURE = weighted([20, NUMBER], [1, oneOf('', '<b>4</b>2', '<table><tr><th>Count<tr><td>7</table>')])
const cell = content => text('<td', SPAN, '>', content, oneOf('', '</td>'))
const ROW = weighted(
  [
    60,
    text(
      '<tr',
      SPAN,
      '>',
      cell(weighted([30, text('r', NUMBER)], [1, words('key Total ✅key')])),
      cell(FIGURE),
      cell(FIGURE),
      oneOf('', '</tr>\n')
    )
  ],
  [2, oneOf('<tr><td><td><td>', '<tr><th>Name<th>Size<th>Count', '<tr><td colspan=3>Part 2', 'stray', '<br>')],
  [3, oneOf('<tbody>', '</tbody>', '<tbody class=a>', '<tfoot>', '<thead>')]
)
const HEADER = oneOf(
  '',
  '<tr><th>Name<th>Count<th>Size',
  '<tr><td>Title<tr><td>Name<td>Count<td>Size',
  '<thead><tr><th>Name<th>Count<th>Size<tbody>'
)

/** Tables long enough to lose rows when they are streamed. */
export const sloppyTables = joined(
  text(
    oneOf('', '<div id=x>', '<p>5'),
    '<table',
    ATTRIBUTES,
    '>',
    HEADER,
    joined(ROW, 35, 110),
    oneOf('</table>', '</table></div>', '')
  ),
  1,
  2
)
