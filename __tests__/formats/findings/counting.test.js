import { readReports } from '../../../src/formats/collect/reports.js'
import { workspace } from '../../support/workspace.js'
import * as page from '../pages/findings.js'
import { digest, lint, named, readFolder } from '../support.js'
import { problem } from './support.js'

const HIGH = 'CVSSv3:<ul><li>Base Score: HIGH (7.5)</li></ul>'
const totalOf = ({ values }) => values['lint.total'] ?? values['findings.total']

test('reports that overlap count each finding once, and equal ones as often as one report has them', async () => {
  const { values, notes } = await readFolder({
    'src/a.js': '',
    'one.sarif': page.sarif([problem(), problem({ line: 9 }), problem({ rule: 'semi', isWarning: true })]),
    'two.sarif': page.sarif([3, 9, 12].map(line => problem({ file: '/home/ci/shop/src/a.js', line })))
  })
  expect(values).toEqual(lint({ total: 4, errors: 3, warnings: 1 }))
  expect(notes).toMatch(/Findings in two\.sarif that another report has too are counted once/)
})

test.each([
  [
    'one scan on two pages',
    { 'report.html': page.dependencyCheck([HIGH]), 'jenkins.html': `${page.dependencyCheck([HIGH])}\n` },
    1
  ],
  [
    'two projects with one dependency',
    { 'a.html': page.dependencyCheck([HIGH]), 'b.html': page.dependencyCheck([HIGH], { project: 'admin' }) },
    2
  ],
  [
    'two images with one package',
    { 'a.html': page.trivy([page.trivyRow('LOW')]), 'b.html': page.trivy([page.trivyRow('LOW')], 'admin:1') },
    2
  ],
  [
    'two sites with one path',
    { 'a.html': page.axe(5, ['minor']), 'b.html': page.axe(5, ['minor'], { url: 'http://localhost:4002/cart' }) },
    2
  ],
  [
    'two packages with one file name',
    Object.fromEntries(
      ['api', 'web'].flatMap(name => [
        [`${name}/package.json`, '{}'],
        [`${name}/src/a.js`, ''],
        [`${name}/lint.sarif`, page.sarif([problem()])]
      ])
    ),
    2
  ],
  [
    'a path with no file behind it, at other lines',
    { 'one.sarif': page.sarif([problem()]), 'two.sarif': page.sarif([problem({ line: 4 })]) },
    2
  ],
  [
    'a page and its data',
    { 'lint.html': page.eslintListing([problem()]), 'lint.json': page.eslintJson([problem()]) },
    1
  ]
])('%s', async (_, files, total) => {
  const reading = await readFolder(files)
  expect([totalOf(reading), Object.keys(reading.values).filter(id => id.includes('/'))]).toEqual([total, []])
})

test('two linters with equal counts are not one run', async () => {
  const other = problem({ file: 'a.py', rule: 'F401', message: 'Unused import' })
  const files = { 'eslint.json': page.eslintJson([problem()]), 'ruff.sarif': page.sarif([other]) }
  expect(totalOf(await readFolder(files))).toBe(2)
})

test('`ignore` leaves a file out of the findings and of every total', async () => {
  const problems = [
    problem(),
    problem({ file: 'C:\\ci\\gen\\b.js' }),
    problem({ file: 'gen/gone.js', isWarning: true })
  ]
  const { directory } = workspace({ 'src/a.js': '', 'gen/b.js': '', 'lint.html': page.eslintListing(problems) })
  const isIgnored = path => path.startsWith('gen/')
  const { values, items } = digest(await readReports([named('lint.html')], directory, { isIgnored }))
  expect([values, items.map(({ file }) => file)]).toEqual([lint({ total: 1, errors: 1, warnings: 0 }), ['src/a.js']])
})
