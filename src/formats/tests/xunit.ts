import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { secondsIn, sum } from '../kit/scrape.js'
import { eachElement, rootOf, type Tag } from '../kit/xml.js'
import { methodOf, splitFullName } from './class-names.js'
import type { ReportedTest } from './reported-test.js'

function readTest(tag: Tag): ReportedTest {
  const [name, type, result, failure] = [
    tag.get('name') ?? '',
    tag.get('type'),
    tag.get('result'),
    tag.child('failure')
  ]
  return {
    ...(type ? methodOf(type, name) : splitFullName(name)),
    status: result === 'Fail' ? 'failed' : result === 'Pass' ? 'passed' : 'skipped',
    message: failure?.child('message')?.text(),
    trace: failure?.child('stack-trace')?.text(),
    file: tag.get('source-file'),
    line: Number(tag.get('source-line')) || undefined
  }
}

export const xunit: Format = {
  name: 'xunit',
  title: 'xUnit XML',
  family: 'tests',
  command: '`dotnet test --logger xunit`',
  isData: true,
  oftenEmpty: true,
  recognises(report) {
    const { name, rest } = rootOf(report)
    return name === 'assemblies' || (name === 'assembly' && /\spassed=/.test(rest))
  },
  read(report) {
    const [assemblies, list]: [Tag[], ReportedTest[]] = [[], []]
    eachElement(report, { assembly: tag => assemblies.push(tag), test: tag => list.push(readTest(tag)) })
    // An assembly with no tests has no attributes.
    const all = (name: string): number => sum(assemblies.map(assembly => assembly.count(name, 0)))
    const totals = tests({
      total: all('not-run') === 0 ? all('total') : undefined,
      passed: all('passed'),
      failed: all('failed'),
      skipped: all('skipped') + all('not-run'),
      errors: all('errors'),
      duration: sum(assemblies.map(assembly => secondsIn(assembly.get('time')) ?? 0))
    })
    return { ...totals, tests: () => list }
  }
}
