import * as page from '../pages/findings.js'
import { html, table, td, th, titled } from '../pages/markup.js'
import { cases, findings, readPage } from '../support.js'
import { listings } from './support.js'

const UNKNOWN_LAYOUT = /bears the mark of/
const three = (high, medium, low) => findings({ total: high + medium + low, high, medium, low })
const four = (total, critical, high, medium, low) => findings({ total, critical, high, medium, low })

describe('Bandit', () => {
  const issues = (...severities) => severities.map(severity => ({ severity }))
  cases([
    ['severity, not confidence', page.bandit(issues('medium', 'low', 'low')), three(0, 1, 2)],
    ['a clean scan', page.bandit([]), three(0, 0, 0)],
    ['markup in a message', page.bandit([{ severity: 'low', message: "'<!--'" }, ...issues('high')]), three(1, 0, 1)],
    ['no code', page.bandit([], { lines: 0 }), /no code was scanned/],
    ['results in other markup', page.bandit([], { results: '<p>B102 HIGH</p>' }), /not in blocks/],
    ['a look-alike', titled('Bandit Report', table(td('B102', 'HIGH'))), UNKNOWN_LAYOUT]
  ])
  listings([['an issue', page.bandit(issues('high')), [['B102', 'high', 'app.py', 1, 'Use of exec detected.']]]])

  test('a skipped file is a warning', async () => {
    const skipped = '<div id="skipped"><b>Skipped files:</b><br>a.py <b>reason:</b> syntax error<br></div>'
    expect((await readPage(page.bandit([], { skipped }))).notes).toMatch(/1 file that could not be scanned/)
  })
})

describe('Brakeman', () => {
  cases([
    ['every table but the ignored', page.brakeman('3 (1)', ['High', 'Weak', 'Weak']), three(1, 0, 2)],
    ['a clean scan', page.brakeman('0 (0)', []), three(0, 0, 0)],
    ['only a summary', page.brakeman('3 (1)', []), findings({ total: 3, high: 1 })],
    ['no application', page.brakeman('0 (0)', [], { scanned: 0 }), /no controller, model or template/],
    ['a look-alike', titled('Brakeman Report', '<p>No warnings</p>'), UNKNOWN_LAYOUT]
  ])
  listings([
    [
      'the whole message, without its line',
      page.brakeman('1 (0)', ['Medium']),
      [['SQL Injection', 'medium', 'app/models/user.rb', 7, 'Possible SQL injection: where(x)']]
    ]
  ])

  test('files that did not parse are a warning', async () => {
    expect((await readPage(page.brakeman('0 (0)', [], { errors: 2 }))).notes).toMatch(/lists 2 errors/)
  })
})

describe('Trivy', () => {
  const misconfiguration = `<tr class="severity-LOW"><td class="misconf-type">Dockerfile</td><td>DS026</td><td>No check</td><td>LOW</td><td>Add a HEALTHCHECK<br><a>link</a></td></tr>`
  cases([
    [
      'each row',
      page.trivy(['CRITICAL', 'HIGH', 'HIGH', 'UNKNOWN'].map(level => page.trivyRow(level))),
      four(4, 1, 2, 0, 0)
    ],
    ['a clean scan', page.trivy([]), four(0, 0, 0, 0, 0)],
    ['nothing to scan', html('', '<h1>Trivy Returned Empty Report</h1>'), /nothing that it can scan/],
    ['rows of a changed template', page.trivy([td('zlib', 'CVE-1', 'HIGH')]), /has no severity/],
    ['a template of its own', titled('Trivy Scan Report', table(td('zlib', 'HIGH'))), UNKNOWN_LAYOUT]
  ])
  listings([
    [
      'both kinds of row',
      page.trivy([page.trivyRow('HIGH'), misconfiguration]),
      [
        ['CVE-1', 'high', null, null, 'zlib 1.0'],
        ['DS026', 'low', null, null, 'Add a HEALTHCHECK']
      ]
    ]
  ])
})

describe('axe', () => {
  cases([
    ['rules, not elements', page.axe(20, ['critical', 'serious', 'moderate', 'minor']), four(4, 1, 1, 1, 1)],
    ['the older heading', page.axe(10, ['serious'], { name: 'AXE' }), four(1, 0, 1, 0, 0)],
    ['rules that passed do not count', page.axe(0, []), four(0, 0, 0, 0, 0)],
    ['no rule ran', page.axe(0, [], { passed: 0 }), /no rule passed or failed/],
    ['a missing table', page.axe(10, []), /disagree/],
    [
      'a look-alike',
      titled('AXE Accessibility Results', `<h1>AXE Accessibility Results</h1>${table(th('Rule'))}`),
      UNKNOWN_LAYOUT
    ]
  ])
  listings([
    ['the page without its host', page.axe(5, ['minor']), [['rule-0', 'low', '/cart', null, 'Images need a text']]]
  ])
})
