import { load, plural } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, count, milliseconds, optionalCount } from '../kit/scrape.js'

const DURATION = />\s*http_req_duration\s*</

export const k6: Format = {
  name: 'k6',
  title: 'k6-reporter',
  family: 'load',
  recognises: ({ head, tail }) =>
    /K6 Reporter v\d/i.test(tail) || (/>\s*Total Requests\s*</.test(head) && />\s*Breached Thresholds\s*</.test(head)),
  async read(report) {
    const $ = await report.query(/<body/, /<table|<\/body/)
    const box = (label: string): string | undefined => $(`:header:contains("${label}") + *`).first().text() || undefined
    const times = report.find(DURATION) < 0 ? undefined : await report.tableWith(DURATION)
    const under = (...columns: string[]): string | undefined => times && cell(times, 'http_req_duration', ...columns)
    // Version 2 prints a dash both for zero and for a statistic that k6 was not asked for.
    const isAllZero = under('Average') === '-' && under('Maximum') === '-'
    const time = (...columns: string[]): number | undefined => (isAllZero ? 0 : milliseconds(under(...columns), 'ms'))
    const summary = load({
      requests: count(box('Total Requests'), 'the requests'),
      failed: count(box('Failed Requests'), 'the failed requests'),
      mean: time('Average', 'Avg'),
      p95: time('95th Percentile', 'P(95)')
    })
    const breached = optionalCount(box('Breached Thresholds'), 'the breached thresholds')
    return { caveat: breached ? `shows ${plural(breached, 'breached threshold')}.` : undefined, ...summary }
  }
}
