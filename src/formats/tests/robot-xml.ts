import type { Format } from '../format.js'
import { checkTotal } from '../kit/figures.js'
import { queryMarkup } from '../kit/report.js'
import { rootOf, walkXml, type Tag } from '../kit/xml.js'
import { countListed, statusNamed, type Statuses } from './listed.js'
import { countOutcomes } from './outcomes.js'
import type { ReportedTest } from './reported-test.js'

const STATUSES: Statuses = { PASS: 'passed', FAIL: 'failed', SKIP: 'skipped', 'NOT RUN': 'skipped', NOT_RUN: 'skipped' }
/** `errors` also repeats whatever a keyword logged as an error. */
const NOT_LOADED = /^(?:Error in file|Parsing) '/
const HTML = '*HTML*'

function suitesAround(tag: Tag): Tag[] {
  const suites: Tag[] = []
  for (let outer = tag.parent; outer?.name === 'suite'; outer = outer.parent) suites.unshift(outer)
  return suites
}

function testAt(test: Tag, result: Tag): ReportedTest {
  const suites = suitesAround(test)
  const names = suites.map(suite => suite.get('name') ?? '')
  const status = statusNamed(result.get('status'), STATUSES)
  return {
    group: names.join('.'),
    path: [...names.slice(-1), test.get('name') ?? ''],
    status,
    message: status === 'failed' ? result.text() : undefined,
    file: suites.at(-1)?.get('source'),
    line: Number(test.get('line')) || undefined
  }
}

/** A suite's teardown fails or skips all its tests, after they have been written with their own outcomes. */
function afterTeardown(test: ReportedTest, result: Tag): ReportedTest {
  if (result.get('status') === 'SKIP') return { ...test, status: 'skipped' }
  if (result.get('status') !== 'FAIL' || test.status !== 'passed') return test
  return { ...test, status: 'failed', message: `The suite's teardown failed. ${result.text()}` }
}

/** Before version 7, times are written as `20240826 14:00:27.600`. */
function durationOf(result: Tag): number | undefined {
  const timeAt = (name: string): number =>
    Date.parse(`${result.get(name)?.replace(/^(\d{4})(\d\d)(\d\d) /, '$1-$2-$3T')}Z`)
  const elapsed = result.get('elapsed') ? Number(result.get('elapsed')) * 1000 : timeAt('endtime') - timeAt('starttime')
  return elapsed >= 0 ? Math.round(elapsed) : undefined
}

async function withPlainMessage(test: ReportedTest): Promise<ReportedTest> {
  if (!test.message?.startsWith(HTML)) return test
  const $ = await queryMarkup(test.message.slice(HTML.length))
  $('br, hr').replaceWith('\n')
  return { ...test, message: $.text().trim() }
}

export const robotXml: Format = {
  name: 'robot-xml',
  title: 'Robot Framework XML',
  family: 'tests',
  command: '`robot`; the file is output.xml',
  limits: 'A file or library that could not be loaded is an error.',
  isData: true,
  recognises(report) {
    // Descriptions of real robots have the same root.
    const { name, rest } = rootOf(report)
    return name === 'robot' && /^[^>]*\sgenerator="R[oe]bot /.test(rest)
  },
  read(report) {
    const list: ReportedTest[] = []
    const firstTestOf = new Map<Tag | undefined, number>()
    const run: { errors: number; duration?: number; stated?: Tag } = { errors: 0 }
    const closeStatus = (result: Tag, owner: Tag): void => {
      if (owner.name === 'test') list.push(testAt(owner, result))
      else if (owner.parent?.name === 'robot') run.duration = durationOf(result)
      else if (owner.get('type')?.toLowerCase() === 'teardown') {
        for (let at = firstTestOf.get(owner.parent) ?? list.length; at < list.length; at++) {
          list[at] = afterTeardown(list[at] as ReportedTest, result)
        }
      }
    }
    walkXml(report, {
      open: tag => tag.name === 'suite' && firstTestOf.set(tag, list.length),
      close(tag) {
        const { name, parent } = tag
        if (name === 'status' && parent) closeStatus(tag, parent)
        else if (name === 'stat' && parent?.name === 'total' && tag.text().startsWith('All ')) run.stated = tag
        else if (parent?.name === 'errors' && tag.get('level') === 'ERROR' && NOT_LOADED.test(tag.text())) run.errors++
      }
    })
    const { stated, ...facts } = run
    const { passed, failed } = countOutcomes(list)
    checkTotal('passed tests', stated?.count('pass'), passed)
    checkTotal('failed tests', stated?.count('fail'), failed)
    return { ...countListed(list, facts), tests: () => Promise.all(list.map(withPlainMessage)) }
  }
}
