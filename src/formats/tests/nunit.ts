import { checkTotal, tests } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import { secondsIn } from '../kit/scrape.js'
import { rootOf, tagsNamed, type Tag } from '../kit/tags.js'

const PASSED = /^(?:Passed|Success|Warning)$/
const FAILED = /^(?:Failed|Failure|Error|NotRunnable|Cancelled)$/
const SKIPPED = /^(?:Skipped|Ignored|Inconclusive)$/

/** The oldest files have two flags in place of a result. */
function resultOf(tag: Tag): string {
  const byFlags =
    tag.get('executed') === 'False' ? 'Skipped' : { True: 'Passed', False: 'Failed' }[tag.get('success') ?? '']
  return tag.get('result') ?? byFlags ?? ''
}

export const nunit: Format = {
  name: 'nunit',
  title: 'NUnit XML',
  family: 'tests',
  isData: true,
  oftenEmpty: true,
  recognises: report => /^test-(?:run|results)$/.test(rootOf(report).name ?? ''),
  read(report) {
    const tags = tagsNamed(report, 'test-run', 'test-suite', 'test-case')
    const [top] = tags
    const results = tags.filter(({ name }) => name === 'test-case').map(resultOf)
    const [passed = 0, failed = 0, skipped = 0] = [PASSED, FAILED, SKIPPED].map(
      kind => results.filter(result => kind.test(result)).length
    )
    if (passed + failed + skipped < results.length) throw misread('a test has a result that is not known')
    if (top?.name === 'test-run') checkTotal('failed tests', top.count('failed', failed), failed)
    return tests({
      passed,
      failed,
      skipped,
      duration: secondsIn(top?.get('duration') ?? top?.get('time')),
      errors: failed === 0 && top && /^(?:Fail|Error)/.test(resultOf(top)) ? 1 : 0
    })
  }
}
