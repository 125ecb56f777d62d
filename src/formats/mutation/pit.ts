import { Problem } from '../../core/problem.js'
import type { Format } from '../format.js'
import { mutation } from '../kit/figures.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { cell, fraction, heading, required, visibleText, type Ratio } from '../kit/scrape.js'
import type { ReportedMutant } from './reported-mutant.js'

const HEADING = heading('Pit Test Coverage Report')
const MUTATIONS = /<h2>Mutations<\/h2>/
const UNDETECTED = /(?:<p class|data-mutation-status)=['"](?:SURVIVED|NO_COVERAGE)\b/
/** The newer layout has a title, and cards in place of the table of totals. */
const TITLE = /<title>[^<]*PIT mutation report<\/title>/
const CARDS = /<section class="metrics"/

/** In the newer layout, the page of a source file has totals too. */
function isSubPage(start: string): boolean {
  return TITLE.test(start)
    ? start.includes('href="../style.css"')
    : HEADING.test(start) && start.includes('Package Summary')
}

async function readDetected(report: Report): Promise<Ratio | undefined> {
  if (!TITLE.test(report.head))
    return fraction(cell(await report.tableWith(/>\s*Mutation Coverage\s*</), 'first', 'Mutation Coverage'))
  // The card of test strength counts "covered mutations".
  const text = visibleText(await report.excerpt(CARDS, /<\/section/))
  return fraction(/^\d+ of \d+(?= mutations detected)/m.exec(text)?.[0].replace(' of ', '/'))
}

/** The pages that a summary's breakdown links to, each with the link's text: packages, or source files. */
async function* linkedPages(summary: Report): AsyncGenerator<{ name: string; page: Report }> {
  const $ = await summary.query(TITLE.test(summary.head) ? /<table/ : heading('Breakdown by'), /<\/table/)
  $('[aria-hidden]').remove()
  for (const link of $('td:first-child > a[href]')) {
    const page = summary.sibling(link.attribs.href ?? '')
    if (!page)
      throw new Problem('the pages of its packages and classes are not all beside it, so its mutants are not listed.')
    yield { name: $(link).text().trim(), page }
  }
}

/** The newer layout has a section for each line, and an article for each mutant. */
async function survivorsInSections(page: Report, path: string): Promise<ReportedMutant[]> {
  const $ = await page.query(/<section id="mutations"/, /<\/body/)
  return Array.from($('.mutation-item:is(.SURVIVED, .NO_COVERAGE)'), mutant => ({
    description: $(mutant).find('.mutation-description p').text(),
    isCovered: $(mutant).hasClass('SURVIVED'),
    path,
    line: Number($(mutant).closest('.mutation-group').attr('id')?.replace('group-', ''))
  }))
}

/** The list under the source has a row for each line, and a paragraph for each mutant. */
async function survivorsOn(page: Report, path: string): Promise<ReportedMutant[]> {
  if (page.find(UNDETECTED) < 0) return []
  if (TITLE.test(page.head)) return survivorsInSections(page, path)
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
  mark: TITLE,
  recognises: ({ head }) => HEADING.test(head) || (TITLE.test(head) && CARDS.test(head)),
  isPart: isSubPage,
  async read(report) {
    const detected = required(await readDetected(report), 'the detected mutants')
    return { ...mutation(detected), mutants: () => (isSubPage(report.head) ? null : readSurvivors(report)) }
  }
}
