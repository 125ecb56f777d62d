import { checkTotal, coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { after, before, count, fraction, ratio, required, visibleText, type Ratio } from '../kit/scrape.js'

const ALL_FILES = /<div[^<>]*id=["']AllFiles["']/

export const simplecov: Format = {
  name: 'simplecov',
  title: 'SimpleCov',
  family: 'coverage',
  platform: 'ruby',
  recognises: ({ head }) => ALL_FILES.test(head) && head.includes('file_list_container'),
  async read(report) {
    const text = visibleText(await report.excerpt(ALL_FILES, /<table/))
    const inSentence = (name: string, all: string): Ratio | undefined => {
      const total = before(text, `${all} ${name}`)
      const found = total === undefined ? undefined : ratio(before(text, `${name} covered`), total, name)
      if (found)
        checkTotal(name, found.total, found.covered + count(before(text, `${name} missed`), `the missed ${name}`))
      return found
    }
    const asFraction = (label: string): Ratio | undefined => fraction(after(text, `${label} coverage`))
    return coverage({
      lines: required(asFraction('Line') ?? inSentence('lines', 'relevant'), 'the lines'),
      branches: asFraction('Branch') ?? inSentence('branches', 'total'),
      functions: asFraction('Method') ?? inSentence('methods', 'total')
    })
  }
}
