import { lint } from '../figures.js'
import type { Format } from '../format.js'
import { cell, count, heading } from '../scrape.js'

const NATIVE = heading('(?:Spot|Find)Bugs\\s*(?:</a>)?\\s*Report')
const MAVEN = heading('(?:Spot|Find)Bugs Bug Detector Report')

export const spotbugs: Format = {
  name: 'spotbugs',
  title: 'SpotBugs',
  family: 'lint',
  recognises: ({ head }) => NATIVE.test(head) || MAVEN.test(head),
  async read(report) {
    const total = MAVEN.test(report.head)
      ? cell(await report.tableWith(/<th[^<>]*>\s*Bugs\s*</), 'first', 'Bugs')
      : cell(await report.tableWith(/>\s*Total Warnings\s*</), 'Total Warnings', 'Total')
    return lint({ total: count(total, 'the warnings') })
  }
}
