import { lint } from '../kit/figures.js'
import { EmptyRun, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { before, cell, count, heading, visibleText } from '../kit/scrape.js'

const NATIVE = heading('(?:Spot|Find)Bugs\\s*(?:</a>)?\\s*Report')
const MAVEN = heading('(?:Spot|Find)Bugs Bug Detector Report')
/** The first row of a page made with fancy.xsl or fancy-hist.xsl. */
const OVERALL = /<td class="summary-name">\s*Overall\s/
const SIZE = /lines of code analyzed,/

async function analysisIn(report: Report): Promise<{ bugs?: string; classes?: string }> {
  if (MAVEN.test(report.head)) {
    const page = await report.tableWith(/<th[^<>]*>\s*Bugs\s*</)
    return { bugs: cell(page, 'first', 'Bugs'), classes: cell(page, 'first', 'Classes') }
  }
  if (OVERALL.test(report.head)) {
    const page = await report.tableWith(OVERALL)
    return { bugs: cell(page, 'first', 'Bugs'), classes: before(visibleText(page), 'class') }
  }
  const size = report.find(SIZE) < 0 ? '' : visibleText(await report.excerpt(SIZE, /</))
  const page = await report.tableWith(/>\s*Total Warnings\s*</)
  return { bugs: cell(page, 'Total Warnings', 'Total'), classes: before(size, 'classes') }
}

export const spotbugs: Format = {
  name: 'spotbugs',
  title: 'SpotBugs',
  family: 'lint',
  oftenEmpty: true,
  recognises: ({ head }) =>
    NATIVE.test(head) || MAVEN.test(head) || (/<title>\s*(?:Spot|Find)Bugs/.test(head) && OVERALL.test(head)),
  async read(report) {
    const { bugs, classes } = await analysisIn(report)
    const total = count(bugs, 'the warnings')
    // An analysis that crashes still writes a whole page.
    if (total === 0 && classes === '0') throw new EmptyRun('no class was analysed. Check the step that runs the tool.')
    return lint({ total })
  }
}
