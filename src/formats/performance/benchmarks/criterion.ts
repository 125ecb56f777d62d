import path from 'node:path'
import type { BenchmarkResult } from '../../../core/benchmarks/results.js'
import { NoTotals, type Format } from '../../format.js'
import { at, numberAt, stringAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import type { Report } from '../../kit/report.js'
import { required } from '../../kit/scrape.js'
import { benchmarks } from './contents.js'

/** The benchmark whose page the index links to. A group's page has no data of its own. */
function resultAt(index: Report, link: string): BenchmarkResult | undefined {
  const dataIn = (file: string): unknown => {
    const data = index.sibling(path.posix.join(link, '../../new', file), { up: 1 })
    return data && jsonIn(data)
  }
  const [about, estimates] = [dataIn('benchmark.json'), dataIn('estimates.json')]
  if (about === undefined && estimates === undefined) return undefined
  const name = required(stringAt(about, 'full_id'), 'the name of each benchmark')
  return { name, value: numberAt(at(estimates, 'mean') ?? at(estimates, 'Mean'), 'point_estimate'), unit: 'ns' }
}

export const criterion: Format = {
  name: 'criterion',
  title: 'Criterion.rs',
  family: 'benchmark',
  command: '`cargo bench` writes target/criterion/report/index.html',
  limits:
    "Needs each benchmark's `new/` folder. Gives the mean, where the console gives the slope. A cached `target/` keeps benchmarks that no longer run.",
  mark: /<h2>Criterion\.rs Benchmark Index</,
  recognises: ({ head }) => /<title>Index - Criterion\.rs</.test(head),
  isPart: start => /<title>(?!Index - Criterion\.rs<)[^<]* - Criterion\.rs</.test(start),
  async read(report) {
    const $ = await report.query(/<body/, /<\/body/)
    const links = new Set($('a[href$="/report/index.html"]').map((_, link) => link.attribs.href))
    const results = [...links].flatMap(link => resultAt(report, link) ?? [])
    if (links.size > 0 && results.length === 0)
      throw new NoTotals(
        "Criterion's figures are in NAME/new/estimates.json, one folder up. Keep all of target/criterion."
      )
    return benchmarks(results)
  }
}
