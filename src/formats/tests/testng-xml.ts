import { groupBy } from '../../core/collections.js'
import type { Format } from '../format.js'
import { checkTotal } from '../kit/figures.js'
import { eachElement, rootOf, type Tag } from '../kit/xml.js'
import { methodOf } from './class-names.js'
import { countListed, statusNamed, type Statuses } from './listed.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

/** The last is a failure that `successPercentage` allows. */
const STATUSES: Statuses = { PASS: 'passed', FAIL: 'failed', SKIP: 'skipped', SUCCESS_PERCENTAGE_FAILURE: 'passed' }

function testAt(method: Tag): ReportedTest {
  const name = method.get('name') ?? ''
  const parameters = method.child('params')?.children.map(parameter => parameter.text().trim()) ?? []
  return {
    ...methodOf(method.parent?.get('name'), parameters.length > 0 ? `${name}[${parameters.join(', ')}]` : name),
    status: statusNamed(method.get('status'), STATUSES),
    message: method.child('exception', 'message')?.text().trim(),
    trace: method.child('exception', 'full-stacktrace')?.text().trim()
  }
}

/** An attempt that was retried is written as skipped, and not always before the attempt that followed it. */
function withRetries(finals: readonly ReportedTest[], retried: readonly ReportedTest[]): ReportedTest[] {
  const keyOf = ({ group, path }: ReportedTest): string => `${group}\n${path.at(-1)}`
  const earlier = groupBy(retried, keyOf)
  return finals.map(test => {
    const attempt = test.status === 'passed' && earlier.get(keyOf(test))?.pop()
    return attempt ? { ...attempt, status: 'flaky' } : test
  })
}

export const testngXml: Format = {
  name: 'testng-xml',
  title: 'TestNG XML',
  family: 'tests',
  command: 'Any run; the file is testng-results.xml',
  limits: 'Disabled tests are not counted. Before version 7, an attempt that was retried counts as a skipped test.',
  isData: true,
  platform: 'jvm',
  oftenEmpty: true,
  recognises: report => rootOf(report).name === 'testng-results',
  read(report) {
    const [finals, retried]: [ReportedTest[], ReportedTest[]] = [[], []]
    const run = { errors: 0, duration: 0 }
    eachElement(report, {
      'test-method'(method) {
        // A set-up method that fails only makes its tests skipped.
        if (method.get('is-config') === 'true') run.errors += Number(method.get('status') === 'FAIL')
        else (method.get('retried') === 'true' ? retried : finals).push(testAt(method))
      },
      suite: suite => (run.duration += suite.count('duration-ms', 0)),
      'testng-results'(root) {
        const { failed } = countOutcomes(finals)
        checkTotal('failed tests', root.count('failed', failed), failed)
      }
    })
    return countListed(withRetries(finals, retried), { ...run, showsRetries: retried.length > 0 })
  }
}
