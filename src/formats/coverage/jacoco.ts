import { keyOf } from '../../pages/tree/text.js'
import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { count, type Ratio } from '../kit/scrape.js'

export const jacoco: Format = {
  name: 'jacoco',
  title: 'JaCoCo',
  family: 'coverage',
  platform: 'jvm',
  recognises: ({ head }) => /id="breadcrumb"/.test(head) && /class="el_report"/.test(head),
  isPart: start => /<a\s[^<>]*class="el_report"/.test(start),
  async read(report) {
    if (/No class files specified|None of the analyzed classes/.test(report.head) && !report.head.includes('<tfoot'))
      return coverage({})
    const $ = await report.query(/<table[^<>]*id="coveragetable"/, /<\/tfoot/)
    const headings = Array.from($('thead td'), heading => keyOf($(heading).text()))
    const totals = Array.from($('tfoot td'), total => $(total).text())
    const kind = (name: string): Ratio | undefined => {
      // Either one cell, "missed of total", or a cell under "Missed" in front of the total.
      const [bar, column] = [headings.indexOf(`missed${name}`), headings.indexOf(name)]
      if (bar < 0 && headings[column - 1] !== 'missed') return undefined
      const [missed, all] = bar >= 0 ? (totals[bar]?.split('of') ?? []) : totals.slice(column - 1)
      const total = count(all, `the total of ${name}`)
      return { covered: total - count(missed, `the missed ${name}`), total }
    }
    return coverage({
      lines: kind('lines'),
      branches: kind('branches'),
      functions: kind('methods'),
      instructions: kind('instructions')
    })
  }
}
