import { misread, type Format } from '../format.js'
import { checkTotal, tests } from '../kit/figures.js'
import { secondsIn } from '../kit/scrape.js'
import { eachElement, rootOf, type Tag } from '../kit/xml.js'
import { methodOf, splitFullName } from './class-names.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

/** The oldest files have two flags in place of a result. */
function resultOf(tag: Tag): string {
  const [executed, success] = [tag.get('executed')?.toLowerCase(), tag.get('success')?.toLowerCase()]
  const byFlags = executed === 'false' ? 'Skipped' : success === 'true' ? 'Passed' : success === 'false' ? 'Failed' : ''
  return tag.get('result') ?? byFlags
}

function statusOf(result: string): ReportedTest['status'] {
  if (/^(?:Passed|Success|Warning)$/.test(result)) return 'passed'
  if (/^(?:Failed|Failure|Error|NotRunnable|Cancelled)$/.test(result)) return 'failed'
  if (/^(?:Skipped|Ignored|Inconclusive)$/.test(result)) return 'skipped'
  throw misread('a test has a result that is not known')
}

function readTest(tag: Tag): ReportedTest {
  const [name, fullName] = [tag.get('name') ?? '', tag.get('fullname')]
  // A fixture's arguments, which tell its instances apart, are in the full name only.
  const className = fullName?.endsWith(`.${name}`) ? fullName.slice(0, -name.length - 1) : tag.get('classname')
  const cause = tag.child('failure') ?? tag.child('reason')
  return {
    ...(className ? methodOf(className, name) : splitFullName(name)),
    status: statusOf(resultOf(tag)),
    message: cause?.child('message')?.text(),
    trace: cause?.child('stack-trace')?.text()
  }
}

export const nunit: Format = {
  name: 'nunit',
  title: 'NUnit XML',
  family: 'tests',
  command: '`nunit3-console --result=result.xml`',
  limits: 'Versions 2 and 3. An inconclusive test is skipped.',
  isData: true,
  oftenEmpty: true,
  recognises(report) {
    const { name, rest } = rootOf(report)
    // The adapter for `dotnet test` writes an assembly's suite alone. Allure 1 has a root of the same name.
    return name === 'test-run' || name === 'test-results' || (name === 'test-suite' && /^<[^<>]*\sresult=/.test(rest))
  },
  read(report) {
    const list: ReportedTest[] = []
    const groups: Tag[] = []
    eachElement(report, {
      'test-case': tag => list.push(readTest(tag)),
      'test-suite': tag => groups.push(tag),
      'test-run': tag => groups.push(tag)
    })
    // The outermost element ends last.
    const top = groups.at(-1)
    const { passed, failed, skipped } = countOutcomes(list)
    if (top?.name === 'test-run') checkTotal('failed tests', top.count('failed', failed), failed)
    const duration = secondsIn(top?.get('duration') ?? top?.get('time'))
    const errors = failed === 0 && top && /^(?:Fail|Error)/.test(resultOf(top)) ? 1 : 0
    return { ...tests({ passed, failed, skipped, duration, errors }), tests: () => list }
  }
}
