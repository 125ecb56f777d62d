import { checkTotal, coverage } from '../figures.js'
import type { Format } from '../format.js'
import { before, count, ratio, required, visibleText, type Ratio } from '../scrape.js'

const ALL_FILES = /<div[^<>]*id=["']AllFiles["']/

export const simplecov: Format = {
  name: 'simplecov',
  title: 'SimpleCov',
  family: 'coverage',
  platform: 'ruby',
  recognises: ({ head }) => ALL_FILES.test(head) && head.includes('file_list_container'),
  async read(report) {
    const text = visibleText(await report.excerpt(ALL_FILES, /<table/))
    const kind = (name: string, all: string): Ratio | undefined => {
      const found = ratio(before(text, `${name} covered`), before(text, `${all} ${name}`), name)
      if (found)
        checkTotal(name, found.total, found.covered + count(before(text, `${name} missed`), `the missed ${name}`))
      return found
    }
    return coverage({
      lines: required(kind('lines', 'relevant'), 'the lines'),
      branches: kind('branches', 'total'),
      functions: kind('methods', 'total')
    })
  }
}
