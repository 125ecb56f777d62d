import { LIMITS } from '../../core/limits.js'
import { describeSize } from '../../host/files/read.js'
import { messageOf, Problem } from '../../core/problem.js'
import { parseJson } from '../../pages/keys/json.js'
import { at, listAt, numberAt, optionalNumberAt } from '../kit/embedded.js'
import { checkTotal, tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'

// Every zip starts with "UEs" in base64. The viewer's script also names this media type, with no zip after it.
const ZIP = /data:application\/zip;base64,(?=UEs)/

async function unzip(base64: string, wanted: string): Promise<string> {
  const { unzipSync } = await import('fflate')
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (name !== wanted || originalSize <= LIMITS.pageBytes) return name === wanted
    throw new Problem(`the data in it inflates to more than the limit of ${describeSize(LIMITS.pageBytes)}.`)
  }
  let entry: Uint8Array | undefined
  try {
    entry = unzipSync(Buffer.from(base64, 'base64'), { filter })[wanted]
  } catch (error) {
    throw error instanceof Problem ? error : misread('the zip in it is damaged', messageOf(error))
  }
  if (!entry) throw misread(`the zip in it has no ${wanted}`)
  return new TextDecoder().decode(entry)
}

export const playwright: Format = {
  name: 'playwright',
  title: 'Playwright',
  family: 'tests',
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
    const data = parseJson(await unzip(base64, 'report.json'))
    const stat = (name: string): number => numberAt(data, 'stats', name)
    const outcomes = listAt(data, 'files').flatMap(file => listAt(file, 'tests').map(test => at(test, 'outcome')))
    checkTotal('failed tests', stat('unexpected'), outcomes.filter(outcome => outcome === 'unexpected').length)
    return tests({
      total: stat('total'),
      passed: stat('expected') + stat('flaky'),
      failed: stat('unexpected'),
      skipped: stat('skipped'),
      flaky: stat('flaky'),
      duration: optionalNumberAt(data, 'duration'),
      errors: at(data, 'errors') ? listAt(data, 'errors').length : 0
    })
  }
}
