import { checkTotal } from '../kit/figures.js'
import { NoTotals, type Format } from '../format.js'
import { count, grid, milliseconds } from '../kit/scrape.js'
import { load } from './load.js'

const STATISTICS = /<table[^<>]*id="container_statistics_head"/

export const gatling: Format = {
  name: 'gatling',
  title: 'Gatling',
  family: 'load',
  command: 'Written by default',
  limits: 'Versions up to 3.11 keep their figures in js/global_stats.json: read that with `json`.',
  recognises: ({ head }) => /<title>\s*Gatling Stats - Global Information/.test(head),
  isPart: start => /<title>\s*Gatling Stats - (?!Global Information\s*<)[^<]*</.test(start),
  async read(report) {
    const rows = report.find(STATISTICS) < 0 ? [] : grid(await report.excerpt(STATISTICS, /<\/table/))
    const [, headings = [], all] = rows
    if (!all) {
      throw new NoTotals(
        'this page of Gatling gets its figures from a script. Read js/global_stats.json beside it with `json`: `sparkgate find` writes the config.'
      )
    }
    const under = (name: string): string | undefined => all[headings.indexOf(name)]?.replace(/^-$/, '0')
    const [requests, failed] = [count(under('Total'), 'the requests'), count(under('KO'), 'the failed requests')]
    checkTotal('requests', requests, count(under('OK'), 'the successful requests') + failed)
    return load({
      requests,
      failed,
      mean: milliseconds(under('Mean'), 'ms'),
      p95: milliseconds(under('95th pct'), 'ms')
    })
  }
}
