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

export const zap = (rows, alerts = '') =>
  titled(
    'Ours',
    `<h3>Summary of Alerts</h3><table class="summary">${th('Risk Level', 'Number of Alerts')}${rows.map(row => td(...row)).join('')}</table>${alerts}`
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

export function dependencyCheck(ratings, { scanned = 9, found = ratings.length, project = 'shop' } = {}) {
  const finding = rating => `<p><b>CVE-1</b></p><p><pre>Severity: Low, some say</pre>${rating}</p>`
  const facts = {
    'dependency-check version': '12',
    'Dependencies Scanned': scanned,
    'Vulnerable Dependencies': 1,
    'Vulnerabilities Found': found
  }
  return titled(
    'Dependency-Check Report',
    `<h2>Project:&nbsp;${project}</h2><ul>${Object.entries(facts)
      .map(([label, value]) => `<li><i>${label}</i>:&nbsp;${value}</li>`)
      .join('')}</ul>
    <h3 class="subsectionheader">text-1.2.jar</h3><p><b>Description:</b></p><h4>Published Vulnerabilities</h4>${ratings.map(finding).join('')}<h4>Suppressed Vulnerabilities</h4>${finding('Severity: High')}`
  )
}

const fileRow = file => `<tr data-group="f-0"><th colspan="4">\n[+] ${file}\n<span>1 problem</span></th></tr>`

/** Each problem is `{ file, line, rule, message, isWarning }`, here and below. */
export function eslintListing(problems) {
  const warnings = problems.filter(({ isWarning }) => isWarning).length
  const rows = problems.map(
    ({ file, line, rule, message, isWarning }, at) =>
      `${file === problems[at - 1]?.file ? '' : fileRow(file)}<tr style="display: none;"><td>${line}:1</td><td>${isWarning ? 'Warning' : 'Error'}</td><td>${message}</td><td><a href="">${rule}</a></td></tr>\n`
  )
  return titled(
    'ESLint Report',
    `<div id="overview"><h1>ESLint Report</h1><span>${problems.length} problems (${problems.length - warnings} errors, ${warnings} warnings)</span> - Generated on Jan 5</div>${table(rows.join(''))}`
  )
}

export const eslintJson = problems =>
  JSON.stringify(
    problems.map(({ file, line, rule, message, isWarning }) => ({
      filePath: file,
      messages: [{ ruleId: rule, severity: isWarning ? 1 : 2, message, line }],
      suppressedMessages: [{ ruleId: 'hushed', severity: 2, message: 'Suppressed', line: 1 }],
      errorCount: isWarning ? 0 : 1,
      warningCount: isWarning ? 1 : 0
    }))
  )

export const checkstyleXml = problems =>
  `<?xml version="1.0"?>\n<checkstyle version="10.0">${problems
    .map(
      ({ file, line, rule, message, severity = 'error' }) =>
        `<file name="${file}"><error line="${line}" severity="${severity}" message="${message}" source="${rule}"/></file>`
    )
    .join('\n')}</checkstyle>`

/** Any other field goes into the result as it is. */
export const sarifResult = ({ file, line, rule, message, isWarning, ...more }) => ({
  ruleId: rule,
  level: isWarning ? 'warning' : 'error',
  message: { text: message },
  locations: file ? [{ physicalLocation: { artifactLocation: { uri: file }, region: { startLine: line } } }] : [],
  ...more
})

export const sarif = (problems, { name = 'Linty', rules, ...run } = {}) =>
  JSON.stringify({
    version: '2.1.0',
    runs: [{ tool: { driver: { name, rules } }, results: problems.map(sarifResult), ...run }]
  })

/** `types` has, for each id, its severity and the markup of its problems. */
export function androidLint(totals, types) {
  const card = ([id, [severity, problems]]) =>
    `<a name="${id}"></a><section><div class="issue"><div class="warningslist">${problems}</div></div>
    ${[id, 'Correctness', severity].map(chip => `<span class="mdl-chip__text">${chip}</span>`).join('')}</section>`
  return titled(
    'Lint Report',
    `<span>Lint Report: ${totals}</span><nav>Check performed at Mon</nav><main>${Object.entries(types).map(card).join('')}</main>`
  )
}

export const androidProblem = (place, message) =>
  `<span class="location"><a>${place}</a></span>: <span class="message">${message}</span><br /><pre>code</pre>`

const flake8Page = (title, body) => titled(title, `<div id="masthead" class="sev-2"></div><div id="page">${body}</div>`)
const flake8Count = count => `<span class="count sev-2">\n${count}\n</span>`

export function flake8Index(counts, scanned = 4) {
  const files = Object.entries(counts).map(
    ([name, count]) => `<li><a href="${name}.report.html">${flake8Count(count)} src/${name}.py </a></li>`
  )
  const clean = `<li><div id="all-good">${flake8Count('✓')}<h2>All good!</h2><p>No flake8 errors found in ${scanned} files scanned.</p></div></li>`
  return flake8Page('Our title', `<p id="versions">with flake8 7.1.0</p><ul id="index">${files.join('') || clean}</ul>`)
}

/** `codes` has, for each code, its first message and its places: a line, and perhaps a message of its own. */
export function flake8File(codes) {
  const place = ([line, own]) => `<li>${own ? `<p>${own}:</p>` : ''}<a><tt><i>${line}</i> x = 1</tt></a></li>`
  const items = Object.entries(codes).map(
    ([code, [text, ...places]]) =>
      `<li><a data-code="${code}">${flake8Count(places.length)}<strong>${code}:</strong> ${text}</a><ul class="details">${places.map(place).join('')}</ul></li>`
  )
  return flake8Page('a.py', `<p id="srclink"></p><ul id="index">${items.join('')}</ul>`)
}

export function bandit(issues, { lines = 40, skipped = '', results } = {}) {
  const block = ({ severity, message = 'Use of exec detected.' }, at) =>
    `<div id="issue-${at}"><div class="issue-block issue-sev-${severity}"><b>exec_used: </b> ${message}<br>
    <b>Test ID:</b> B102<br><b>Severity: </b>${severity.toUpperCase()}<br><b>Confidence: </b>HIGH<br>
    <b>File: </b><a href="./app.py">./app.py</a><br><b>Line number: </b>${at + 1}<br></div></div>`
  return html(
    '<title>\n Bandit Report\n</title><style>.issue-sev-high {}</style>',
    `<div id="metrics">Total lines of code: <span id="loc">${lines}</span></div>${skipped}<div id="results">${results ?? issues.map(block).join('')}</div>`
  )
}

export function rubocop(summary, messages = []) {
  const offense = (message, at) =>
    `<div class="report"><div class="meta"><span class="location">Line #${at + 1}</span> – <span class="severity convention">convention:</span> <span class="message">${message}</span></div></div>`
  return titled(
    'RuboCop Inspection Report',
    `<div class="infobox"><div class="total">${summary}:</div><ul><li>a - b.rb - 9 offenses</li></ul></div>
    <div id="offenses"><div class="offense-box"><div class="box-title"><h3>a - b.rb - 9 offenses</h3></div>${messages.map(offense).join('')}</div></div>`
  )
}

export function brakeman(total, confidences, { scanned = 3, errors = 0 } = {}) {
  const message = `<div class='warning_message'><span id='message1'>Possible SQL injection near line 7: ...</span><span id='full_message1' style='display:none'>Possible SQL injection near line 7: <span class="code">where(x)</span></span>
    <table class='context' style='display:none'><caption>app/models/user.rb</caption>${th('line number', 'line content')}${td(7, 'where(x)')}</table></div>`
  const warnings = confidences.map(confidence =>
    table(
      th('Confidence', 'Model', 'Warning Type', 'Message'),
      td(`<span>${confidence}</span>`, 'User', '<a>SQL Injection</a>', message)
    )
  )
  const summary = {
    Controllers: scanned,
    Models: scanned,
    Templates: scanned,
    Errors: errors,
    'Security Warnings': total
  }
  return titled(
    'Brakeman Report',
    `<h2 id='summary'>Summary</h2>${table(th('Scanned/Reported', 'Total'), ...Object.entries(summary).map(row => td(...row)))}
    ${warnings.join('')}${table(th('Confidence', 'File', 'Warning Type', 'Message', 'Note'), td('High', 'a.rb', 'Ignored', message, 'Fine'))}`
  )
}

export function detekt(total, places, { files = 2, title = 'Findings' } = {}) {
  const items = places.map(
    place => `<li><span class="location">${place}</span><span class="message">Too long.</span></li>`
  )
  const list = `<h3>style: 9</h3><details><summary><span class="rule">LongMethod: 9 </span></summary><ul>${items.join('')}</ul></details>`
  return titled(
    'detekt report',
    `<h2>Metrics</h2><ul><li>${files} number of kt files</li></ul><h2>Complexity Report</h2><ul><li>77 number of total code smells</li></ul>
    <h2>${title}</h2><div>${total}${places.length > 0 ? list : ''}</div>`
  )
}

export const trivyRow = (severity, name = 'zlib', version = '1.0') =>
  `<tr class="severity-${severity}"><td class="pkg-name">${name}</td><td>CVE-1</td><td class="severity">${severity}</td><td class="pkg-version">${version}</td><td>2.0</td></tr>`

export const trivy = (rows, target = 'shop:1 (alpine 3)') =>
  html(
    `<style>.severity-LOW {}</style><title>${target} - Trivy Report - 2026-01-05</title>`,
    table('<tr class="group-header"><th colspan="6">alpine</th></tr>', rows.join('') || th('No Vulnerabilities found'))
  )

export function axe(
  elements,
  impacts,
  { url = 'http://localhost:4001/cart?id=3', passed = 9, name = 'Axe-core®' } = {}
) {
  const headers = th('#', 'Description', 'Axe rule ID', 'Impact', 'Count')
  const rows = impacts.map((impact, at) => td(at + 1, 'Images need a text', `rule-${at}`, impact, 5))
  return titled(
    `${name} Accessibility Results`,
    `<h1>\n${name} Accessibility Results</h1><div class="summary">Page URL: <a href="${url}" class="card-link">${url}</a></div>
    <h2>axe-core found <span class="badge badge-warning">${elements}</span> violations</h2>${rows.length > 0 ? table(headers, ...rows) : '<tbody></tbody></table>'}
    <div>axe returned ${passed} passed axe checks${table(headers, td(1, 'Passed', 'fine', '', 1))}</div>`
  )
}
