import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import type { Ratio } from '../kit/scrape.js'
import { rootOf, tagsNamed } from '../kit/tags.js'

export const jacocoXml: Format = {
  name: 'jacoco-xml',
  title: 'JaCoCo XML',
  family: 'coverage',
  platform: 'jvm',
  isData: true,
  recognises: report =>
    rootOf(report).name === 'report' && /JACOCO|<(?:sessioninfo|counter|package|group)\s/.test(report.head),
  read(report) {
    const counters = tagsNamed(report, 'counter').filter(({ parent }) => parent?.name === 'report')
    const kind = (type: string): Ratio | undefined => {
      const counter = counters.find(one => one.get('type') === type)
      return counter && { covered: counter.count('covered'), total: counter.count('covered') + counter.count('missed') }
    }
    return coverage({
      lines: kind('LINE'),
      branches: kind('BRANCH'),
      functions: kind('METHOD'),
      instructions: kind('INSTRUCTION')
    })
  }
}
