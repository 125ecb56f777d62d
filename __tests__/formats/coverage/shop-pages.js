// Each export is a folder of pages, with the summary first.
import * as page from '../pages/coverage.js'
import { html, table, td, th, titled } from '../pages/markup.js'
import { istanbulMetrics, simplecovJson } from './shop-data.js'
import { byFile, CART, counted, each, eachCodeLine, eachLine, escaped, FILES, pathOf, TAX } from './shop.js'

const link = (href, text, more = '') => `<a href="${escaped(href)}"${more}>${escaped(text)}</a>`
const fractions = (files, ...kinds) => kinds.map(kind => counted(files, kind).text)
const pick = (hits, covered, uncovered, other = '') => (hits === null ? other : hits > 0 ? covered : uncovered)
const withBody = (summary, more) => summary.replace('</body>', `${more}</body>`)

const istanbulRow = (file, name, href) =>
  `<tr><td class="file low">${link(href, name)}</td>
  ${each(fractions(file, 'hits', 'branches', 'functions', 'hits'), text => `<td class="pct low">9%</td><td class="abs low">${text}</td>`)}</tr>`

function istanbulIndex(files, title, rows) {
  const kinds = Object.entries({ Statements: 'hits', Branches: 'branches', Functions: 'functions', Lines: 'hits' })
  const block = ([label, kind]) =>
    `<span class="quiet">${label}</span><span class="fraction">${counted(files, kind).text}</span>`
  return titled(`Code coverage report for ${title}`, `<h1></h1>${each(kinds, block)}${table(rows)}`)
}

const istanbulSource = file =>
  titled(
    `Code coverage report for ${escaped(pathOf(file))}`,
    eachLine(file, (_, hits) => `<span class="cline-any cline-${pick(hits, 'yes', 'no', 'neutral')}"></span>`)
  )

export const istanbul = {
  'index.html': istanbulIndex(
    FILES,
    'All files',
    each(FILES, file => istanbulRow(file, file.folder, `${file.folder}/index.html`))
  ),
  ...byFile(file => [
    `${file.folder}/index.html`,
    istanbulIndex(file, file.folder, istanbulRow(file, file.name, `${file.name}.html`))
  ]),
  ...byFile(file => [`${pathOf(file)}.html`, istanbulSource(file)])
}

const node = (file, files, children = false) => ({ file, metrics: istanbulMetrics(files), children })
const tree = node('src', FILES, [node(CART.name, CART), node('util', TAX, [node(TAX.name, TAX)])])

export const istanbulApp = {
  'src/index.html': html(
    '<link rel="stylesheet" href="spa.css" />',
    `<script>window.data = ${JSON.stringify(tree)};</script>`
  ),
  ...byFile(file => [`${pathOf(file)}.html`, istanbulSource(file)])
}

function jacocoIndex(rows) {
  const bar = (colour, size) => (size > 0 ? `<img src="jacoco-resources/${colour}bar.gif" title="${size}"/>` : '')
  const pairs = files =>
    ['hits', 'functions'].flatMap(kind => [counted(files, kind).missed, counted(files, kind).total])
  const bars = ({ missed, covered }) => bar('red', missed) + bar('green', covered)
  const row = ([file, name]) =>
    td(name, bars(counted(file)), bars(counted(file, 'branches')), ...pairs(file)).replace(
      '<td></td>',
      '<td class="bar"/>'
    )
  const { missed, total } = counted(FILES)
  return titled(
    'shop',
    `<div id="breadcrumb"><span class="el_report">shop</span></div><table id="coveragetable">
    <thead>${td('Element', 'Missed Instructions', 'Missed Branches', 'Missed', 'Lines', 'Missed', 'Methods')}</thead>
    <tfoot>${td('Total', `${missed} of ${total}`, '1 of 2', ...pairs(FILES))}</tfoot><tbody>${each(rows, row)}</tbody></table>`
  )
}

const packageOf = file => file.folder.replaceAll('/', '.')
const jacocoLine = (line, hits) =>
  `<span class="${pick(hits, line === 1 ? 'pc bpc' : 'fc', 'nc')}" id="L${line}"></span>`

export const jacoco = {
  'index.html': jacocoIndex([[FILES, link('app/index.html', 'app', ' class="el_bundle"')]]),
  'app/index.html': jacocoIndex(
    FILES.map(file => [file, link(`${packageOf(file)}/index.html`, packageOf(file), ' class="el_package"')])
  ),
  ...byFile(file => [
    `app/${packageOf(file)}/index.source.html`,
    jacocoIndex([[file, link('a.html', file.name, ' class="el_source"')]])
  ]),
  ...byFile(file => [`app/${packageOf(file)}/a.html`, `<pre class="source">${eachCodeLine(file, jacocoLine)}</pre>`])
}

function pythonRow(file, at) {
  const [lines, branches] = [counted(file), counted(file, 'branches')]
  const name = link(`${at}%5Fpy.html`, pathOf(file).replaceAll('/', '\u2009/\u2009'))
  const blend = `${lines.covered + branches.covered} ${lines.total + branches.total}`
  return `<tr><td class="name">${name}</td><td>${lines.total}</td><td>${lines.missed}</td><td>${branches.total}</td><td data-ratio="${blend}">9%</td></tr>`
}

const pythonLine = (line, hits) =>
  `<p class="${pick(hits, 'run', 'mis show_mis', 'mis mis2')}"><a id="t${line}"></a></p>`

export const coveragePy = {
  'index.html': page
    .coveragePy({
      headings: ['statements', 'missing', 'branches'],
      totals: [6, 3, 2],
      ratio: '4 8',
      rows: each(FILES, pythonRow)
    })
    .replace('<table>', '<table class="index">'),
  ...byFile((file, at) => [`${at}_py.html`, `<main id="source">${eachLine(file, pythonLine)}</main>`])
}

export const coveragePySeparators = {
  ...coveragePy,
  'index.html': coveragePy['index.html'].replaceAll('\u2009/\u2009', '<span class="sep">/</span>')
}

/** `cells` writes a kind's counts, under the two rows of `headings`. */
function genhtml(headings, cells, [covered, uncovered]) {
  const index = rows =>
    withBody(
      page.genhtml(['Hit', 'Total'], [3, 6], [2, 3]),
      table(
        headings,
        each(rows, ([file, name]) =>
          td(name, table(td('bar')), ...cells(counted(file)), ...cells(counted(file, 'functions'))).replace(
            '<td>',
            '<td class="coverFile">'
          )
        )
      )
    )
  const line = (number, hits) =>
    `<span class="lineNum"> ${number} </span>[<span class="${uncovered}" title="Branch 0">-</span>]<span class="${pick(hits, covered, uncovered)}">x</span>`
  return {
    'index.html': index(FILES.map(file => [file, link(`${file.folder}/index.html`, file.folder)])),
    ...byFile(file => [`${file.folder}/index.html`, index([[file, link(`${file.name}.gcov.html`, file.name)]])]),
    ...byFile(file => [`${pathOf(file)}.gcov.html`, `<pre class="source">${eachLine(file, line)}</pre>`])
  }
}

const genhtml2Headings = last =>
  `<tr><td rowspan=2>Directory</td><td colspan=4>Line Coverage</td><td colspan=3>Function Coverage</td></tr>
  <tr><td colspan=2>Rate</td><td>Total</td><td>${last}</td>${td('Rate', 'Total', last).slice('<tr>'.length)}`

export const genhtml1 = genhtml(
  '<tr><td>Directory</td><td colspan=3>Line Coverage</td><td colspan=2>Functions</td></tr>',
  ({ text }) => ['9 %', text],
  ['lineCov', 'lineNoCov']
)
export const genhtml2 = genhtml(genhtml2Headings('Hit'), ({ total, covered }) => ['9 %', total, covered], [
  'tlaGNC',
  'tlaUNC tlaBgUNC'
])
export const genhtmlMissed = genhtml(genhtml2Headings('Missed'), ({ total, missed }) => ['9 %', total, -missed || ''], [
  'tlaGNC',
  'tlaUNC'
])

const gcovrSource = file =>
  table(
    eachLine(
      file,
      (line, hits) =>
        `<tr><td><a>${line}</a></td><td class="${pick(hits, 'partialCoveredLine', 'uncoveredLine', 'excludedLine')}"></td></tr>`
    )
  )
const gcovrSources = byFile((file, at) => [`index.${at}.html`, gcovrSource(file)])
const gcovrTotals = table(
  th('', 'Coverage', 'Exec / Excl / Total'),
  td('Lines:', '50%', '3 / 2 / 8'),
  td('Branches:', '50%', '1 / 0 / 2')
)

function gcovrBox(rows, hash = '') {
  const cells = texts => each(texts, text => `<div>${text}</div>`)
  const row = ([files, name, href]) => {
    const { covered, total } = counted(files)
    const branches = counted(files, 'branches')
    const lines = `<div>50.0%</div><div>${covered} / ${total + 1}, 1 excl</div>`
    return `<div class="Box-row">${cells([link(hash + href, name), '', lines, branches.total > 0 ? branches.text : '-'])}</div>`
  }
  return `<div class="Box filelist"><div class="Box-header">${cells(['File', '', 'Lines', 'Branches'])}</div>${each(rows, row)}</div>`
}

const gcovrRows = FILES.map((file, at) => [file, pathOf(file), `index.${at}.html`])

export const gcovrTable = {
  'index.html': page.gcovr(
    `${gcovrTotals}<table class="file-list"><col/><colgroup span="2"/><tr><th>File</th><th colspan=2>Lines</th><th>Branches</th></tr>
    ${each(gcovrRows, ([file, name, href]) => td('9%', ...fractions(file, 'hits', 'branches')).replace('<tr>', `<tr><th scope="row">${link(`/elsewhere/${href}`, name)}</th>`))}</table>`
  ),
  ...gcovrSources
}

export const gcovrNested = {
  'index.html': page.gcovr(gcovrTotals + gcovrBox([[FILES, 'src/', 'index.src.html']])),
  'index.src.html': gcovrBox([
    [CART, CART.name, 'index.0.html'],
    [TAX, 'src/util', 'index.util.html']
  ]),
  'index.util.html': gcovrBox([gcovrRows[1]]),
  ...gcovrSources
}

export const gcovrSinglePage = {
  'index.html': page.gcovr(
    `${gcovrTotals}<main>${gcovrBox(gcovrRows, '#')}
    ${each(Object.entries(gcovrSources), ([id, source]) => `<div id="${id}" class="js-enabled-hidden">${source}</div>`)}</main>`
  )
}

export const gcovrBoost = {
  'index.html': page.gcovr(
    `<section><div class="summary-cards"><div class="summary-card"><h3>Lines</h3><span class="ring-text">50.0%</span>
    <span class="stat-label">Hit</span><span>3</span><span class="stat-label">Total</span><span>6</span></div></div></section>
    <div class="file-list-body">${each(gcovrRows, ([file, name, href]) => `<div class="file-row" data-filename="${escaped(name)}">${link(href, file.name)}<div class="col-lines">${counted(file).text}</div></div>`)}</div>`
  ),
  ...gcovrSources
}

const llvmPage = file => `coverage/work/shop/${pathOf(file)}.html`
const llvmCounts = files => fractions(files, 'functions', 'hits', 'branches').map(text => `9% (${text})`)
const llvmLine = (line, hits) =>
  `<tr><td class='line-number'>${line}</td><td class='uncovered-line'>${hits ?? ''}</td>
  <td><div class='expansion-view'>${table("<tr><td class='line-number'>9</td><td>1.2k</td></tr>")}</div></td></tr>`

export const llvmCov = {
  'index.html': html(
    '',
    `<h2>Coverage Report</h2>${table(
      td('Filename', 'Function Coverage', 'Line Coverage', 'Branch Coverage').replace(
        '<td>',
        "<td class='column-entry-bold'>"
      ),
      each(FILES, file => td(link(llvmPage(file), pathOf(file)), ...llvmCounts(file))),
      td('Totals', ...llvmCounts(FILES))
    )}`
  ),
  ...byFile(file => [llvmPage(file), table(eachLine(file, llvmLine))])
}

export function grcovIndex(title, kind, rows, files = FILES) {
  const kinds = Object.entries({ Lines: 'hits', Functions: 'functions', Branches: 'branches' })
  const block = ([label, name]) =>
    `<p class="heading">${label}</p><p><abbr title="${counted(files, name).text}">9 %</abbr></p>`
  const row = ([file, name]) =>
    td(...fractions(file, 'hits', 'functions', 'branches')).replace(
      '<tr>',
      `<tr><th>${link('https://example.com/', name)}</th>`
    )
  return titled(
    `Grcov report - ${title} `,
    `<nav class="level">${each(kinds, block)}</nav>
    <table><thead>${th(kind, 'Line Coverage', 'Functions', 'Branches')}</thead><tbody>${each(rows, row)}</tbody></table>`
  )
}

const grcovLine = (line, hits) =>
  `<div><div class="column" id="${line}"></div><div class="column has-background-${pick(hits, 'success', 'danger', 'white')}"></div></div>`

export const grcov = {
  'index.html': grcovIndex(
    'top_level',
    'Directory',
    FILES.map(file => [file, file.folder])
  ),
  ...byFile(file => [`${file.folder}/index.html`, grcovIndex(file.folder, 'File', [[file, file.name]], file)]),
  ...byFile(file => [`${pathOf(file)}.html`, eachLine(file, grcovLine)])
}

function phpunit(hasCards) {
  const card = (label, kind) =>
    `<div class="metric"><span class="metric-name">${label}</span><span class="metric-count">${counted(FILES, kind).text}</span></div>`
  const row = ([files, name]) => td(name, ...fractions(files, 'hits', 'functions').flatMap(text => ['9%', text]))
  const index = (...rows) =>
    titled(
      'Code Coverage for /work/shop',
      `<ol class="breadcrumb${hasCards ? 's' : ''}"><li>/work/shop</li></ol>
      ${hasCards ? card('Lines', 'hits') + card('Functions and Methods', 'functions') : ''}
      <table><thead><tr><td></td><td colspan="2">Lines</td><td colspan="2">Functions and Methods</td></tr></thead>
      <tbody>${each(hasCards ? rows : [[FILES, 'Total'], ...rows], row)}</tbody></table>`
    )
  const line = (number, hits) =>
    `<tr class="${pick(hits, 'covered-by-large-tests popin', 'danger', 'warning')}"><td><a>${number}</a></td></tr>`
  return {
    'index.html': index([FILES, link('src/index.html', 'src')]),
    'src/index.html': index([TAX, link('util/index.html', 'util')], [CART, `cart.x ${link('cart.x.html', '[line]')}`]),
    'src/util/index.html': index([TAX, link(`${TAX.name}.html`, TAX.name)]),
    ...byFile(file => [`${pathOf(file)}.html`, table(eachLine(file, line))])
  }
}

export const [phpunit9, phpunit13] = [false, true].map(phpunit)

const rubyLine = (line, hits) => `<li class="missed-branch" data-hits="${hits ?? ''}" data-linenumber="${line}"></li>`
const rubySource = (file, at) =>
  `<div class="source_table" id="f${at}"><ol>${eachLine(file, rubyLine)}<li class="skipped" data-hits="0" data-linenumber="9"></li></ol></div>`

export const simplecov = {
  'index.html': titled(
    'Code coverage for Shop',
    `<div class="file_list_container" id="AllFiles">6 relevant lines, 3 lines covered and 3 lines missed.
    <table><thead>${th('File', 'Lines', 'Relevant Lines', 'Lines covered')}</thead>
    <tbody>${each(FILES, (file, at) => td(link(`#f${at}`, pathOf(file)), 4, counted(file).total, counted(file).covered))}</tbody></table></div>
    ${each(FILES, rubySource)}`
  )
}

const rubyApp = script => titled('Code Coverage', `<ul class="group_tabs"></ul>${script}`)
const rubyData = `window.SIMPLECOV_DATA = ${simplecovJson()};`
export const simplecovBeside = {
  'index.html': rubyApp('<script src="coverage_data.js"></script>'),
  'coverage_data.js': rubyData
}
export const simplecovEmbedded = { 'index.html': rubyApp(`<script>${rubyData}</script>`) }

export const tarpaulin = {
  'index.html': page.tarpaulin({
    files: FILES.map(file => ({
      path: pathOf(file).split('/'),
      traces: file.hits.flatMap((hits, index) => (hits === null ? [] : { line: index + 1, stats: { Line: hits } })),
      covered: counted(file).covered,
      coverable: counted(file).total
    }))
  })
}

/** The page of a class that has some of the lines of some files. */
function dotnetClass(files) {
  const row = at => (line, hits) =>
    `<tr title="Covered (1 visits${line === 1 && hits ? ', 1 of 2 branches are covered' : ''})"><td class="${pick(hits, line === 1 ? 'orange' : 'green', 'red', 'gray')}"></td>
    <td><a id="file${at}_line${line}"></a><code>${line}</code></td></tr>`
  const top = page.reportGenerator({
    Class: 'Shop',
    'File(s)': each(files, file => link('#', pathOf(file))),
    'Covered lines': counted(files).covered,
    'Coverable lines': counted(files).total
  })
  return withBody(
    top,
    `<h1>File(s)</h1>${each(files, (file, at) => `<table class="lineAnalysis">${eachLine(file, row(at))}</table>`)}`
  )
}

export const reportGenerator = {
  'index.html': withBody(
    page.reportGenerator({ 'Covered lines': 3, 'Coverable lines': 6, 'Covered branches': 1, 'Total branches': 2 }),
    `<table class="overview"><thead></thead><tbody>${th('Shop')}${td(link('Partial.html', 'Partial'))}${td(link('Rate.html', 'Rate'))}</tbody></table>`
  ),
  'Partial.html': dotnetClass([CART, { ...TAX, hits: [null, 0, 0, null] }]),
  'Rate.html': dotnetClass([{ ...TAX, hits: [null, null, null, 10] }])
}

const scalaClass = (file, hits) =>
  td(link(`${pathOf(file)}.html`, 'Shop'), counted({ hits }).total, counted({ hits }).covered, 0, 0)
const scalaStatement = (line, hits) =>
  `<tr><td>${line}</td><td style="background: ${pick(hits, '#AEF1AE', '#F0ADAD')}">x</td></tr>`

export const scoverage = {
  'overview.html': withBody(
    page.scoverage('Total statements:', 6, 'Invoked statements:', 3),
    `<table class="tablesorter"><thead>${th('Class', 'Statements', 'Invoked', 'Branches', 'Invoked')}</thead>
    <tbody>${each(FILES, file => scalaClass(file, file.hits.slice(0, 2)) + scalaClass(file, file.hits.slice(2)))}</tbody></table>`
  ),
  ...byFile(file => [
    `${pathOf(file)}.html`,
    `<table class="statementlist">${th('Line', 'Code')}${eachCodeLine(file, scalaStatement)}</table>`
  ])
}
