import { istanbul } from '../formats/pages/coverage.js'
import { junit } from '../formats/pages/test-data.js'
import { titled } from '../formats/pages/markup.js'
import { k6, lighthouse } from '../formats/pages/performance.js'
import { playwright } from '../formats/pages/tests.js'
import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

test('a named report passes with blue measures', async () => {
  const { code, measures } = await measure(workspace({ 'a.html': istanbul() }), ['a.html'])
  expect(code).toBe(0)
  expect(measures['coverage.lines']).toMatchObject({ title: 'Line coverage', value: 75, unit: '%', color: 'blue' })
})

test.each([
  ['a failed test', playwright(['expected', 'unexpected']), 'tests.failed'],
  ['an error outside the tests', playwright(['expected'], { errors: ['timeout'] }), 'tests.errors'],
  ['a load test in which every request failed', k6([9, 9], { Avg: '0.00' }), 'load.failed']
])('%s is red with no config', async (_, page, id) => {
  const { code, measures } = await measure(workspace({ 'a.html': page }), ['a.html'])
  expect([code, measures[id].color]).toEqual([1, 'red'])
})

test.each([
  ['a broken run', lighthouse({ performance: null }), /a\.html.*no performance score/],
  ['an unknown page', titled('Ours', '12'), /a\.html.*sparkgate find/]
])('%s is an error whatever fail-on says', async (_, page, message) => {
  const { code, stdout, stderr } = await sparkgate(workspace({ 'a.html': page }), ['a.html', '--fail-on', 'never'])
  expect(code).toBe(2)
  expect(stdout + stderr).toMatch(message)
})

test('a config names reports and gives their measures rules', async () => {
  const space = workspace({
    'sparkgate.yml': `reports:
  - results/*.xml
  - { files: api/index.html, name: api, format: istanbul }
measures:
  api/coverage.lines: { green: 80 }
`,
    'results/a.xml': junit(2),
    'results/b.xml': junit(3),
    'api/index.html': istanbul(),
    'other/index.html': lighthouse()
  })
  const { code, values, measures } = await measure(space)
  expect([code, values['tests.total'], measures['api/coverage.lines'].color]).toEqual([1, 5, 'red'])
  expect(values['lighthouse.seo']).toBeUndefined()
})
