import { html, table, td, th, titled } from './markup.js'

export const eslint = phrase =>
  titled(
    'ESLint Report',
    `<div id="overview"><h1>ESLint Report</h1><div><span>${phrase}</span> - Generated on Jan 5</div></div>${table(th('a.js 9 problems (9 errors, 0 warnings)'))}`
  )

export const checkstyle = (heading, counts) =>
  html('', `<h2>${heading}</h2>${table(th('Files', ...Object.keys(counts)), td(50, ...Object.values(counts)))}`)

export function pmd(problems, rest = '') {
  const rows = Array.from({ length: problems }, (_, index) => td(index + 1, 'A.java', 3, 'Unused'))
  return titled(
    'PMD',
    `<h3>PMD report</h3><h3>Problems found</h3>${table(th('#', 'File', 'Line', 'Problem'), rows.join(''))}${rest}`
  )
}

export const spotbugsFancy = (classes, bugs) =>
  titled(
    'SpotBugs (4.9.0) analysis',
    table(
      th('Package', 'Code Size', 'Bugs', 'Bugs p1'),
      `<tr><td class="summary-name">\n Overall\n (1 packages), (${classes} classes)</td><td>90</td><td>${bugs}</td><td /></tr>`,
      td('shop', 40, 1, 1)
    )
  )

export const zap = rows =>
  titled(
    'Ours',
    `<h3>Summary of Alerts</h3><table class="summary">${th('Risk Level', 'Number of Alerts')}${rows.map(row => td(...row)).join('')}</table>`
  )

export function zapByConfidence(levels, total) {
  const rows = [...Object.entries(levels), ['Total', total]].map(
    ([name, alerts], index) =>
      `<tr>${index ? '' : '<th rowspan="9">Risk</th>'}<th>${name}</th><td>0<br>(0,0%)</td><td><span>${alerts}</span><br><span>(14,3%)</span></td></tr>`
  )
  return titled(
    'ZAP Scanning Report',
    `<section id="risk-confidence-counts"><table class="risk-confidence-counts-table"><thead><tr><td colspan="2" rowspan="2"></td><th colspan="2">Confidence</th></tr>
    ${th('High', 'Total')}</thead><tbody>${rows.join('')}</tbody></table></section>`
  )
}

export function dependencyCheck(ratings, { scanned = 9, found = ratings.length } = {}) {
  const finding = rating => `<p><b>CVE-1</b></p><p><pre>Severity: Low, some say</pre>${rating}</p>`
  const facts = {
    'dependency-check version': '12',
    'Dependencies Scanned': scanned,
    'Vulnerable Dependencies': 1,
    'Vulnerabilities Found': found
  }
  return titled(
    'Dependency-Check Report',
    `<ul>${Object.entries(facts)
      .map(([label, value]) => `<li><i>${label}</i>:&nbsp;${value}</li>`)
      .join('')}</ul>
    <h4>Published Vulnerabilities</h4>${ratings.map(finding).join('')}<h4>Suppressed Vulnerabilities</h4>${finding('Severity: High')}`
  )
}
