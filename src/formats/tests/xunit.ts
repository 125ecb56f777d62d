import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { secondsIn, sum } from '../kit/scrape.js'
import { rootOf, tagsNamed } from '../kit/tags.js'

export const xunit: Format = {
  name: 'xunit',
  title: 'xUnit XML',
  family: 'tests',
  isData: true,
  oftenEmpty: true,
  recognises(report) {
    const { name, rest } = rootOf(report)
    return name === 'assemblies' || (name === 'assembly' && /\spassed=/.test(rest))
  },
  read(report) {
    // An assembly with no tests has no attributes.
    const assemblies = tagsNamed(report, 'assembly')
    const all = (name: string): number => sum(assemblies.map(assembly => assembly.count(name, 0)))
    return tests({
      total: all('not-run') === 0 ? all('total') : undefined,
      passed: all('passed'),
      failed: all('failed'),
      skipped: all('skipped') + all('not-run'),
      errors: all('errors'),
      duration: sum(assemblies.map(assembly => secondsIn(assembly.get('time')) ?? 0))
    })
  }
}
