import { fuzz } from '../fuzz.js'
import { FILES_2, FILES_3, inBase64, inStrings, leaf, page2, page3, summary } from '../pages/allure.js'
import { readFolder, tests } from '../support.js'
import { expectOneFound, readFirst, reportCases } from './listing.js'

const FOLDER_2 = { 'index.html': page2(), ...FILES_2 }
const FOLDER_3 = { 'index.html': page3(), ...FILES_3 }
const VALUES_2 = tests(2, 2, 2, { duration: 50 })
const TESTS_2 = [
  'passed TaxTest › adds',
  'flaky TaxTest › syncs: timed out',
  'failed TaxTest › prüft: not <19> @ shop/TaxTest.java:12',
  'failed TaxTest › loads',
  'skipped TaxTest › later',
  'skipped TaxTest › lost'
]
const TESTS_3 = ['passed adds', 'failed tax › loads: no file @ test/tax.test.js:4', 'flaky tax › syncs: timed out']
const withSummary = (counts, more) => ({ 'index.html': page2(), 'widgets/summary.json': summary(counts), ...more })
const withSuites = (counts, children) => withSummary(counts, { 'data/suites.json': JSON.stringify({ children }) })

reportCases([
  ['2, a folder', FOLDER_2, VALUES_2, TESTS_2],
  ['2, a single file', page2(inBase64(FILES_2, "'")), VALUES_2, TESTS_2],
  ['2, made one file by allure-combine', page2(inStrings(FILES_2)), VALUES_2, TESTS_2],
  ['3, a folder', FOLDER_3, tests(2, 1, 0), TESTS_3],
  ['3, a single file', page3(inBase64(FILES_3, '"')), tests(2, 1, 0), TESTS_3],
  [
    '3, classic',
    { 'index.html': page3(), 'widgets/allure_statistic.json': '{"total":1,"failed":1}' },
    tests(0, 1, 0),
    []
  ],
  [
    '3, with only its summary',
    { 'index.html': page3(), 'summary.json': '{"stats":{"total":1,"passed":1},"duration":7}' },
    tests(1, 0, 0, { duration: 7 })
  ],
  [
    'a single file beside the data of another run',
    { 'index.html': page3(inBase64(FILES_3, '"')), ...FILES_2 },
    tests(2, 1, 0),
    TESTS_3
  ],
  [
    'a failed hook',
    withSummary({ total: 1, passed: 1 }, { 'widgets/globals.json': '{"errors":[{"message":"no database"}]}' }),
    tests(1, 0, 0, { errors: 1, duration: 50 })
  ],
  [
    'namesakes are told by their parameters, and a test in two suites is one',
    withSuites({ total: 2, passed: 2 }, [
      { name: 'a', children: ['DE', 'FR'].map(uid => leaf('rate', 'passed', { uid, parameters: [uid] })) },
      { name: 'b', children: [leaf('rate', 'passed', { uid: 'DE' })] }
    ]),
    tests(2, 0, 0, { duration: 50 }),
    ['passed a › rate[DE]', 'passed a › rate[FR]']
  ],
  ['a page without its data', page2(), /folder `widgets`/],
  ['no tests', withSummary({ total: 0 }), /no test ran/],
  ['an outcome that is not known', withSummary({ total: 2, passed: 1, exploded: 1 }), /do not add up/],
  ['a summary that is cut off', { ...FOLDER_2, 'widgets/summary.json': '{"statistic":{"total":1' }, /cut off/],
  ['the dashboard', { 'index.html': page3(), 'summary.json': '{"plugin":"Dashboard"}' }, /only charts/],
  ['a home-made page of the same title', '<html><title>Allure Report</title><p>0 failed</p></html>', /mark of Allure/]
])

test('a damaged tree leaves the totals standing', async () => {
  const { values, notes } = await readFirst({ ...FOLDER_2, 'data/suites.json': '{"children":[' })
  expect(values).toEqual(VALUES_2)
  expect(notes).toMatch(/Only the totals/)
})

test('discovery takes the report once, and none of its attachments', async () => {
  await expectOneFound(
    {
      ...FOLDER_2,
      'export/mail.html': '<html><title>Allure Report summary mail</title></html>',
      'data/attachments/a1b2.html': '<html><body>A page that was saved half',
      'results/0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f-attachment.html': page2()
    },
    VALUES_2
  )
})

test.each([
  ['one run count once', 'a', 3],
  ['two runs are added', 'b', 6]
])("the reports of Allure 3's plugins for %s", async (_, digit, total) => {
  const ofRun = (files, id) => page3(inBase64(files, '"')).replace('"theme"', `"reportUuid":"${id.repeat(36)}","theme"`)
  const regrouped = { ...FILES_3, 'widgets/tree.json': FILES_3['widgets/tree.json'].replace(/"(tax|adds)"/g, '"a $1"') }
  const { values } = await readFolder({
    'awesome/index.html': ofRun(FILES_3, 'a'),
    'classic/index.html': ofRun(regrouped, digit),
    ...(digit === 'a' && {
      'allure2/index.html': ofRun({}, 'a'),
      'allure2/widgets/summary.json': summary({ total: 3, passed: 2, broken: 1 })
    })
  })
  expect(values['tests.total']).toBe(total)
})

fuzz([FOLDER_2, FOLDER_3, page2(inBase64(FILES_2, "'")), page2(inStrings(FILES_2))])
