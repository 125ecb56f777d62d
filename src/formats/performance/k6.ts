import { plural } from '../../core/text.js'
import { misread, type Format } from '../format.js'
import { cell, milliseconds, optionalCount } from '../kit/scrape.js'
import { load } from './load.js'

const DURATIONS = ['http_req_duration', 'grpc_req_duration']
const rowNamed = (metric: string): RegExp => new RegExp(String.raw`>\s*${metric}\s*<`)

export const k6: Format = {
  name: 'k6',
  title: 'k6-reporter',
  family: 'load',
  command: "k6-reporter's `htmlReport` in `handleSummary`",
  limits:
    "Times are those of HTTP requests, or else of gRPC calls, which have no `load.failed`. Breached thresholds give a warning. Not k6's own web dashboard.",
  mark: /K6 Reporter v\d/i,
  recognises: ({ head, tail }) =>
    /K6 Reporter v\d/i.test(tail) || (/>\s*Total Requests?\s*</.test(head) && />\s*Breached Thresholds\s*</.test(head)),
  async read(report) {
    const $ = await report.query(/<body/, /<table|<\/body/)
    // The box of requests has a place for those of HTTP and one for gRPC's. The first that is filled counts.
    const box = (label: string, what: string): number | undefined => {
      const places = $(`:header:contains("${label}")`).first().nextAll().slice(0, 2).toArray()
      const texts = places.flatMap(place => $(place).text().trim().split('\n'))
      return optionalCount(texts.find(Boolean), what)
    }
    const metric = DURATIONS.find(name => report.find(rowNamed(name)) >= 0)
    const times = metric && (await report.tableWith(rowNamed(metric)))
    const under = (...columns: string[]): string | undefined => times && cell(times, metric, ...columns)
    // Version 2 prints a dash both for zero and for a statistic that k6 was not asked for.
    const isAllZero = under('Average') === '-' && under('Maximum') === '-'
    const time = (...columns: string[]): number | undefined => (isAllZero ? 0 : milliseconds(under(...columns), 'ms'))
    const [requests, failed] = [box('Total Request', 'the requests'), box('Failed Requests', 'the failed requests')]
    const [mean, p95] = [time('Average', 'Avg'), time('95th Percentile', 'P(95)')]
    const needed = metric === 'grpc_req_duration' ? [requests ?? mean ?? p95] : [requests, failed]
    if (needed.includes(undefined)) throw misread('it does not show the requests and how many of them failed')
    const summary = load({ requests, failed, mean, p95 })
    const breached = box('Breached Thresholds', 'the breached thresholds')
    return {
      ...summary,
      caveat: summary.caveat ?? (breached ? `shows ${plural(breached, 'breached threshold')}.` : undefined)
    }
  }
}
