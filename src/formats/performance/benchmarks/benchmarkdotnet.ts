import { groupBy } from '../../../core/collections.js'
import { parseExactly } from '../../../core/numbers/parse.js'
import { convert } from '../../../core/numbers/units.js'
import { quote } from '../../../core/problem.js'
import { misread, type Format } from '../../format.js'
import { grid } from '../../kit/scrape.js'
import { benchmarks } from './contents.js'

type Row = readonly string[]

/** The columns, such as a job or a parameter, that it takes to tell the rows of one method apart. */
function distinguishingColumns(rows: readonly Row[], method: number, mean: number): number[] {
  const chosen = [method]
  const distinct = (columns: readonly number[]): number =>
    groupBy(rows, row => columns.map(at => row[at]).join('\n')).size
  for (let column = 0; column < mean; column++)
    if (distinct([...chosen, column]) > distinct(chosen)) chosen.push(column)
  return chosen.slice(1)
}

export const benchmarkDotNet: Format = {
  name: 'benchmarkdotnet',
  title: 'BenchmarkDotNet',
  family: 'benchmark',
  command: '`--exporters html`',
  limits: 'A row with no result counts as a failed benchmark.',
  recognises: ({ head }) =>
    /<pre>\s*<code>\s*(?:Host Process Environment Information:\s*)?BenchmarkDotNet[\w.]*[= ]v\d/.test(head),
  async read(report) {
    if (!report.raw.includes('<table')) return benchmarks([])
    const page = await report.excerpt(/<table/, /<\/table/)
    const [headings = [], ...rows] = grid(page)
    const [method, mean] = [headings.indexOf('Method'), headings.findIndex(text => /^Mean\b/.test(text))]
    if (method < 0 || mean < 0) throw misread('its table has no Method and Mean columns')
    const columns = distinguishingColumns(rows, method, mean)
    const timeIn = (text = ''): number => {
      const time = parseExactly(text, () => page.decimalMark)
      const value = time && convert(time.value, time.unit ?? /\[(.+)\]/.exec(headings[mean] ?? '')?.[1] ?? null, 'ms')
      if (value === undefined) throw misread("a benchmark's mean is not a time", `The text is ${quote(text)}.`)
      return value
    }
    const measured = rows.filter(row => row[mean] !== 'NA')
    const results = measured.map(row => {
      const parts = [row[method]?.replace(/^'(.*)'$/, '$1') ?? '', ...columns.map(at => `${headings[at]}=${row[at]}`)]
      return { name: parts.join('/'), title: parts.join(', '), value: timeIn(row[mean]), unit: 'ms' }
    })
    return benchmarks(results, { failed: rows.length - measured.length })
  }
}
