import type { Cheerio, CheerioAPI } from 'cheerio/slim'
import type { Element } from 'domhandler'
import { flatText, linedText } from '../../kit/text.js'
import { statusNamed, type Statuses } from '../listed.js'
import type { ReportedTest } from '../reported-test.js'

const STATUSES: Statuses = {
  pass: 'passed',
  info: 'passed',
  debug: 'passed',
  warning: 'passed',
  fail: 'failed',
  fatal: 'failed',
  error: 'failed',
  skip: 'skipped',
  unknown: 'skipped'
}
const FAILED_LOG = 'td.status:is(.fail, .fatal, .error), td:has(> :is(.fail-bg, .fatal-bg, .error-bg))'

/** The outcome is an attribute. In version 2 it is a class, and on Spark's badges a class such as `fail-bg`. */
function statusOf(node: Cheerio<Element>): ReportedTest['status'] {
  const classes = (node.attr('class') ?? '').split(/(?:-bg)?(?:\s+|$)/)
  const word = node.attr('status')?.toLowerCase() ?? classes.find(name => Object.hasOwn(STATUSES, name))
  return statusNamed(word, STATUSES)
}

/** An exception has a box of its own. Else the first log entry that failed says why. */
function whyFailed(body: Cheerio<Element>): string {
  const logged = body.find(FAILED_LOG).first().siblings().last()
  const step = body.find('.step.fail-bg > div, li[status="fail"] > .node-step')
  const [found] = [logged.find('textarea'), logged, body.find('textarea'), step].filter(nodes => nodes.text().trim())
  return found ? linedText(found.first()).trim() : ''
}

function testAt(body: Cheerio<Element>, path: readonly string[], marked = body): ReportedTest {
  const status = statusOf(marked)
  return { path, status, trace: status === 'failed' ? whyFailed(body) : undefined }
}

function nameIn(node: Cheerio<Element>, selector: string): string {
  const name = node.find(selector).first().clone()
  name.find('.status, .badge').remove()
  return flatText(name).replace(/^Scenario(?: ?Outline)?: ?/, '')
}

/** An outline stands for its examples. */
function scenariosIn($: CheerioAPI, entry: Cheerio<Element>, feature: string): ReportedTest[] {
  const nodes = entry.find('.scenario[status], .scenariooutline[status]:not(:has(.scenario))').toArray()
  const cards = entry.find('.card-header:not(:has(+ .scenario_outline))').toArray()
  return [
    ...nodes.map(node => testAt($(node), [feature, nameIn($(node), '.scenario-name, .step-name')])),
    ...cards.map(card =>
      testAt($(card).parent(), [feature, nameIn($(card), '.node')], $(card).find('[class*="-bg"]').first())
    )
  ]
}

/** Each entry of the list of tests, with the tests that it stands for: itself, or a feature's scenarios. */
export function listEntries($: CheerioAPI): { entry: ReportedTest; tests: ReportedTest[] }[] {
  const isBddPage = $('body').hasClass('bdd-report')
  return $('li.test-item[status], li.test.displayed')
    .toArray()
    .map(node => {
      const name = nameIn($(node), '.test-name, .test-detail .name')
      const entry = testAt($(node), [name])
      const scenarios = isBddPage || node.attribs.bdd === 'true' ? scenariosIn($, $(node), name) : []
      const isUnexplained = entry.status === 'failed' && !scenarios.some(({ status }) => status === 'failed')
      return { entry, tests: scenarios.length === 0 || isUnexplained ? [...scenarios, entry] : scenarios }
    })
}
