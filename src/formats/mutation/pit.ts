import { Problem } from '../../core/problem.js'
import type { Format } from '../format.js'
import { mutation } from '../kit/figures.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { cell, fraction, heading, required } from '../kit/scrape.js'
import type { ReportedMutant } from './reported-mutant.js'

const HEADING = heading('Pit Test Coverage Report')
const MUTATIONS = /<h2>Mutations<\/h2>/
const UNDETECTED = /<p class=['"](?:SURVIVED|NO_COVERAGE)\b/

/** The pages that a summary's breakdown links to, each with the link's text: packages, or source files. */
async function* linkedPages(summary: Report): AsyncGenerator<{ name: string; page: Report }> {
  const $ = await summary.query(heading('Breakdown by'), /<\/table/)
  for (const link of $('td:first-child > a[href]')) {
    const page = summary.sibling(link.attribs.href ?? '')
    if (!page)
      throw new Problem('the pages of its packages and classes are not all beside it, so its mutants are not listed.')
    yield { name: $(link).text().trim(), page }
  }
}

/** The list under the source has a row for each line, and a paragraph for each mutant. */
async function survivorsOn(page: Report, path: string): Promise<ReportedMutant[]> {
  if (page.find(UNDETECTED) < 0) return []
  const $ = await queryMarkup(`<table><tr><td>${page.markup(MUTATIONS, /<\/table/)}`)
  $('.pop').remove()
  return Array.from($('p.SURVIVED, p.NO_COVERAGE'), mutant => ({
    description: $(mutant).text().split('→')[0] ?? '',
    isCovered: $(mutant).hasClass('SURVIVED'),
    path,
    line: Number($(mutant).closest('tr').children().first().text())
  }))
}

async function readSurvivors(report: Report): Promise<ReportedMutant[]> {
  const survivors: ReportedMutant[][] = []
  for await (const { name: packageName, page: packagePage } of linkedPages(report)) {
    const folder = packageName === 'default' ? '' : `${packageName.replaceAll('.', '/')}/`
    for await (const { name, page } of linkedPages(packagePage)) survivors.push(await survivorsOn(page, folder + name))
  }
  return survivors.flat()
}

export const pit: Format = {
  name: 'pit',
  title: 'PIT',
  family: 'mutation',
  command: '`mvn pitest:mutationCoverage`',
  limits: 'Detected over all mutants. To list survivors, the pages of its packages and classes must be beside it.',
  platform: 'any',
  mark: /<title>[^<]*PIT mutation report<\/title>[^]*href="(?:\.\/)?style\.css"/,
  recognises: ({ head }) => HEADING.test(head),
  isPart: start => start.includes('Package Summary') && HEADING.test(start),
  async read(report) {
    const page = await report.tableWith(/>\s*Mutation Coverage\s*</)
    const detected = required(fraction(cell(page, 'first', 'Mutation Coverage')), 'the detected mutants')
    const isPackage = report.head.includes('Package Summary')
    return { ...mutation(detected), mutants: () => (isPackage ? null : readSurvivors(report)) }
  }
}
