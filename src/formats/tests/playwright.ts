import { LIMITS } from '../../core/limits.js'
import { describeSize } from '../../host/files/read.js'
import { messageOf, Problem } from '../../core/problem.js'
import { parseJson } from '../../pages/keys/json.js'
import { at, listAt, numberAt, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import { checkTotal, tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import type { ReportedTest } from './reported-test.js'

// Every zip starts with "UEs" in base64. The viewer's script also names this media type, with no zip after it.
const ZIP = /data:application\/zip;base64,(?=UEs)/

const STATUSES = new Map<unknown, ReportedTest['status']>([
  ['expected', 'passed'],
  ['flaky', 'flaky'],
  ['skipped', 'skipped']
])

async function unzip(zip: Buffer, wanted: ReadonlySet<string>): Promise<Map<string, unknown>> {
  const { unzipSync } = await import('fflate')
  let size = 0
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (!wanted.has(name) || (size += originalSize) <= LIMITS.pageBytes) return wanted.has(name)
    throw new Problem(`the data in it inflates to more than the limit of ${describeSize(LIMITS.pageBytes)}.`)
  }
  let entries: Record<string, Uint8Array>
  try {
    entries = unzipSync(zip, { filter })
  } catch (error) {
    throw error instanceof Problem ? error : misread('the zip in it is damaged', messageOf(error))
  }
  return new Map(Object.entries(entries).map(([name, bytes]) => [name, parseJson(new TextDecoder().decode(bytes))]))
}

function readTest(test: unknown): ReportedTest {
  const file = stringAt(test, 'location', 'file')
  const groups = optionalListAt(test, 'path')
  const path = [at(test, 'projectName'), ...groups, at(test, 'title')].flatMap(part => stringAt(part) || [])
  const results = optionalListAt(test, 'results')
  // An error is a text in older versions.
  const error = results.map(result => at(result, 'errors', 0) ?? at(result, 'error')).findLast(Boolean)
  const status = STATUSES.get(at(test, 'outcome')) ?? 'failed'
  const trace = stringAt(error) ?? stringAt(error, 'message')
  return { group: file, path, status, trace, file, line: optionalNumberAt(test, 'location', 'line') }
}

/** The errors are in an entry for each spec file. Only those of files with a failure are inflated. */
async function listTests(zip: Buffer, files: readonly unknown[]): Promise<ReportedTest[]> {
  const entryOf = (file: unknown): string => `${stringAt(file, 'fileId')}.json`
  const troubled = files.filter(file =>
    listAt(file, 'tests').some(test => /^(?:unexpected|flaky)$/.test(stringAt(test, 'outcome') ?? ''))
  )
  const details = await unzip(zip, new Set(troubled.map(entryOf)))
  return files.flatMap(file => listAt(details.get(entryOf(file)) ?? file, 'tests').map(readTest))
}

export const playwright: Format = {
  name: 'playwright',
  title: 'Playwright',
  family: 'tests',
  command: '`playwright test --reporter=html`',
  limits: 'A test counts once for each project.',
  mark: /playwrightReportBase64/,
  recognises: ({ head, raw }) =>
    /<title>Playwright Test Report</.test(head) ||
    (/<div id=["']root["']/.test(head) && raw.includes('playwrightReportBase64')),
  // The zip is appended to the finished page.
  isWhole: report =>
    report.find(ZIP) >= 0 &&
    /<\/(?:script|template)\s*>/.test(report.tail.slice(report.tail.lastIndexOf('base64,') + 1)),
  async read(report) {
    const start = report.raw.indexOf(',', report.find(ZIP)) + 1
    const [base64 = ''] = report.raw.slice(start, report.raw.indexOf('<', start)).split('"', 1)
    const zip = Buffer.from(base64, 'base64')
    const data = (await unzip(zip, new Set(['report.json']))).get('report.json')
    if (!data) throw misread('the zip in it has no report.json')
    const stat = (name: string): number => numberAt(data, 'stats', name)
    const outcomes = listAt(data, 'files').flatMap(file => listAt(file, 'tests').map(test => at(test, 'outcome')))
    checkTotal('failed tests', stat('unexpected'), outcomes.filter(outcome => outcome === 'unexpected').length)
    const totals = tests({
      total: stat('total'),
      passed: stat('expected') + stat('flaky'),
      failed: stat('unexpected'),
      skipped: stat('skipped'),
      flaky: stat('flaky'),
      duration: optionalNumberAt(data, 'duration'),
      errors: optionalListAt(data, 'errors').length
    })
    return { ...totals, tests: () => listTests(zip, listAt(data, 'files')) }
  }
}
