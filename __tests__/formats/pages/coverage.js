import { html, table, td, th, titled } from './markup.js'

export function istanbul({
  lines = '3/4',
  branches = '1/2',
  folder = 'All files',
  rows = td('a.js'),
  time = '10:00:00.001'
} = {}) {
  const blocks = Object.entries({ Statements: lines, Branches: branches, Functions: lines, Lines: lines }).map(
    ([label, counts]) =>
      `<div><span class="strong">9% </span>\n<span class="quiet">${label}</span>\n<span class='fraction'>${counts}</span></div>`
  )
  return titled(
    `Code coverage report for ${folder}`,
    `<h1>${folder}</h1>${blocks.join('')}${table(th('File', 'Lines'), rows)}<div>by istanbul at 2026-01-05T${time}Z</div>`
  )
}

export function jacoco({
  instructions = '20 of 80',
  branches = '1 of 4',
  lines = [5, 20],
  parent = false,
  name = 'shop'
} = {}) {
  const crumb = parent ? '<a href="../index.html" class="el_report">shop</a>' : '<span class="el_report">shop</span>'
  const headings = td(
    'Element',
    'Missed Instructions',
    'Cov.',
    'Missed Branches',
    'Cov.',
    'Missed',
    'Cxty',
    'Missed',
    'Lines',
    'Missed',
    'Methods'
  )
  const totals = td('Total', instructions, '9%', branches, '9%', 7, 9, ...lines, 4, 10)
  return `<?xml version="1.0"?>${titled(
    name,
    `<div class="breadcrumb" id="breadcrumb">${crumb}</div><table id="coveragetable"><thead>${headings}</thead><tfoot>${totals}</tfoot></table>`
  )}`
}

export function coveragePy({
  headings = ['statements', 'missing', 'excluded'],
  totals = [40, 10, 3],
  ratio = '30 40',
  rows = '',
  top = ''
} = {}) {
  const last = `<td${ratio ? ` data-ratio="${ratio}"` : ''}>9%</td>`
  return titled(
    'Coverage report',
    `<h1>Coverage report: <span class="pc_cov">9%</span></h1>${top}<table><thead>${th('File', ...headings, 'coverage')}</thead>
    <tbody>${rows}</tbody><tfoot>${td('Total', ...totals).replace('</tr>', `${last}</tr>`)}</tfoot></table>`
  )
}

export function genhtml(headings, lines, functions, view = 'top level') {
  const first = `<tr><td class="headerItem">Current view:</td><td>${view}</td><td></td><td></td><td>${headings.join('</td><td>')}</td></tr>`
  const inner = table(
    first,
    td('Test:', 'all.info', '', 'Lines:', ...lines),
    td('Date:', '2026-01-05', '', 'Functions:', ...functions)
  )
  return titled('LCOV - all.info', table(td('LCOV - code coverage report'), td(inner)))
}

export const gcovr = summary =>
  titled(
    'Ours',
    `<h1>Ours</h1><div class="summary">${summary}</div><hr/><footer>By <a>GCOVR (Version 8.2)</a></footer>`
  )

export const llvmCov = (headings, totals) =>
  html(
    '',
    `<h2>Coverage Report</h2><table><tr><td class='column-entry-bold'>Filename</td><td>${headings.join(' Coverage</td><td>')} Coverage</td></tr>
    ${td('a.rs', ...totals.map(() => '100% (1/1)'))}${td('<pre>Totals</pre>', ...totals)}</table>`
  )

export const reportGenerator = pairs =>
  titled(
    'Summary - Coverage Report',
    `<div class="containerleft">${table(...Object.entries(pairs).map(([label, value]) => `<tr><th>${label}:</th><td>${value}</td></tr>`))}</div>`
  )

export const simplecov = sentence =>
  titled(
    'Code coverage for Shop',
    `<div class="file_list_container" id="AllFiles"><h2>All Files (9% covered at 4.2 hits/line)</h2><div>${sentence}</div>${table()}</div>
    <div class="file_list_container" id="Models"><b>2</b> relevant lines, <b>2</b> lines covered and <b>0</b> lines missed</div>`
  )

export function phpunit(kinds, crumb = '/app/src') {
  const headings = Object.keys(kinds).map(kind => `<td colspan="3"><div>${kind}</div></td>`)
  const totals = Object.values(kinds).flatMap(counts => ['9% covered', '9%', counts])
  return titled(
    'Code Coverage for /app/src',
    `<ol class="breadcrumb"><li>${crumb}</li></ol><table><thead><tr><td></td><td colspan="${totals.length}">Code Coverage</td></tr>
    <tr><td></td>${headings.join('')}</tr></thead><tbody>${td('Total', ...totals)}${td('a.php', ...totals.map(() => '1 / 1'))}</tbody></table>`
  )
}

export const scoverage = (...cells) =>
  titled('Scoverage Code Coverage', `<div class="overview">${table(td('Lines of code:', 900), td(...cells))}</div>`)

export const kover = (headings, totals, title = 'Overall Coverage Summary') =>
  titled(
    'Coverage Report',
    `<div class="breadCrumbs">Current scope</div><h1>${title}</h1>
    <table class="coverageStats">${th('Package', ...headings.map(name => `${name}, %`))}${td('all classes', ...totals)}</table>`
  )

export const tarpaulin = (now, before = null) =>
  html(
    '',
    `<div id="root"></div><script>\nvar data = ${JSON.stringify(now)};\nvar previousData = ${JSON.stringify(before)};</script>`
  )

export const goCover = html('', '<div id="topbar"><select id="files"><option>a.go (50.0%)</option></select></div>')

export const LCOV = `TN:
SF:a.c
FN:1,f
FNDA:1,f
FNDA:0,g
DA:1,1
DA:2,0,checksum
BRDA:1,0,0,-
BRDA:1,0,1,2
LF:2
LH:1
end_of_record
SF:b.c
LF:2
LH:2
end_of_record
`
