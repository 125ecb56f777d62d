import { fuzz } from '../fuzz.js'
import * as page from '../pages/findings.js'
import { table, td, th } from '../pages/markup.js'
import { problem } from './support.js'

const PROBLEMS = [problem({ partialFingerprints: { hash: 'a1' } }), problem({ isWarning: true })]
const RISKS = ['High', 'Medium', 'Low', 'Informational'].map((risk, at) => [risk, at === 0 ? 1 : 0])

fuzz(
  [
    page.sarif(PROBLEMS),
    page.sarif(PROBLEMS, {
      rules: [{ id: 'eqeqeq', properties: { 'security-severity': '7.5', tags: ['security'] } }],
      invocations: [{ executionSuccessful: true }]
    }),
    page.eslintJson(PROBLEMS),
    page.checkstyleXml(PROBLEMS),
    page.eslintListing(PROBLEMS),
    page
      .checkstyle('CheckStyle Audit', { Errors: 1 })
      .replace('</body>', `<h3>File A.java</h3>${table(th('Error Description', 'Line'), td('Tab', 4))}</body>`),
    page.pmd(2),
    page.spotbugsFancy(3, 2),
    page.androidLint('1 warning', { Unused: ['Warning', page.androidProblem('a.xml:2', 'Unused')] }),
    page.zap(RISKS, `<table class="alerts">${td('XSS', 'High', 1)}</table>`),
    page.dependencyCheck(['CVSSv3:<ul><li>Base Score: HIGH (7.5)</li></ul>']),
    { 'index.html': page.flake8Index({ a: 1 }), 'a.report.html': page.flake8File({ E501: ['too long', [7]] }) },
    page.bandit([{ severity: 'high' }]),
    page.rubocop('1 file inspected, 1 offense detected', ['Style/Not: Use !.']),
    page.brakeman('1 (1)', ['High']),
    page.detekt('Total: 1', ['A.kt:1:1']),
    page.trivy([page.trivyRow('HIGH')]),
    page.axe(5, ['minor'])
  ],
  { runsEach: 15 }
)
