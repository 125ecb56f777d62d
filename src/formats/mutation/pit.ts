import { mutation } from '../kit/figures.js'
import type { Format } from '../format.js'
import { cell, fraction, heading, required } from '../kit/scrape.js'

const HEADING = heading('Pit Test Coverage Report')

export const pit: Format = {
  name: 'pit',
  title: 'PIT',
  family: 'mutation',
  platform: 'any',
  recognises: ({ head }) => HEADING.test(head),
  isPart: start => start.includes('Package Summary') && HEADING.test(start),
  async read(report) {
    const page = await report.tableWith(/>\s*Mutation Coverage\s*</)
    return mutation(required(fraction(cell(page, 'first', 'Mutation Coverage')), 'the detected mutants'))
  }
}
