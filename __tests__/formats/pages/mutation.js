import { html, table, td, th } from './markup.js'

export const pit = (detected, summary = 'Project Summary') =>
  html(
    '',
    `<h1>Pit Test Coverage Report</h1><h3>${summary}</h3>
    ${table(th('Line Coverage', 'Mutation Coverage', 'Test Strength'), td('9% <div>1/9</div>', `9% <div>${detected}</div>`, '100% <div>2/2</div>'))}`
  )

/** A whole folder. Each mutant is its line and its status. */
export function pitFolder(mutants) {
  const breakdown = (page, link, name) =>
    page.replace(
      '</body>',
      `<h3>Breakdown by Name</h3>${table(th('Name'), td(`<a href="./${link}">${name}</a>`))}</body>`
    )
  const rows = mutants.map(([line, status]) =>
    td(
      `<a href='#l'>${line}</a>`,
      '',
      `<a name='g'/><p class='${status}'><span class='pop'>1.<span><b>Killed by : </b>none</span></span> negated conditional &rarr; ${status}</span></div>`
    )
  )
  const score = `${mutants.filter(([, status]) => status === 'KILLED').length}/${mutants.length}`
  return {
    'pit/index.html': breakdown(pit(score), 'com.shop/index.html', 'com.shop'),
    'pit/com.shop/index.html': breakdown(pit(score, 'Package Summary'), 'Cart.java.html', 'Cart.java'),
    'pit/com.shop/Cart.java.html': html(
      '',
      table(td(1, '', 'class Cart {}'), td('', '', '<h2>Mutations</h2>'), ...rows)
    )
  }
}

/** The same in the layout with cards. */
export function pitCardsFolder(mutants) {
  const detected = mutants.filter(([, status]) => status === 'KILLED').length
  const page = (root, body) =>
    html(
      `<title>Cart · PIT mutation report</title><link href="${root}style.css">`,
      `<section class="metrics"><p><b>1</b> of 9 lines covered</p><p><b>${detected}</b> of 2 covered mutations detected</p>
      <p><b>${detected}</b> of ${mutants.length} mutations detected</p></section>${body}`
    )
  const list = (link, name) => table(td(`<a href="./${link}"><i aria-hidden="true">*</i>${name}</a>`))
  const groups = mutants.map(
    ([line, status]) => `<section class="mutation-group" id="group-${line}">
    <div class="mutation-item ${status}" data-mutation-status="${status}">
    <div class="mutation-description"><b>${status}</b><p>negated conditional</p></div><p>No tests</p></div></section>`
  )
  return {
    'pit/index.html': page('', list('com.shop/index.html', 'com.shop')),
    'pit/com.shop/index.html': page('../', list('Cart.java.html', 'Cart.java')),
    'pit/com.shop/Cart.java.html': page('../', `<section id="mutations">${groups.join('')}</section>`)
  }
}

const mutant = (status, at) => ({
  status,
  mutatorName: 'Equality',
  replacement: 'ä <= b',
  location: { start: { line: at + 1 } }
})

/** The first mutant is in line 1, and so on. */
export function stryker(statuses, { joint = '+', source = 'a < b ? "<" + "+" : "</script>"', copies = 1 } = {}) {
  const file = { source, mutants: statuses.map(mutant) }
  const files = Object.fromEntries(Array.from({ length: copies }, (_, index) => [`${index}.js`, file]))
  return html(
    '<script>this.report = {files: 1}</script>',
    `<mutation-test-report-app></mutation-test-report-app>
    <script>app.report = ${JSON.stringify({ files }).replaceAll('<', `<"${joint}"`)};\nfunction theme() {}</script>`
  )
}
