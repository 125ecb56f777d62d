import { Problem } from '../../core/problem.js'
import { EmptyRun, misread, type Format } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, count, sum } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'

const MASTHEAD = /<div id="masthead" class="sev-\d"/
const INDEX = /<ul id="index"/
const PLACES = /(?: \(in (\d{1,4}) places\))?:$/

/**
 * A file's page groups its violations by code. A line has a message of its own only where those of the code differ,
 * or it has one twice. That message starts with a capital, so all are made to.
 */
async function listViolations(page: Report | undefined, file: string): Promise<ReportedFinding[]> {
  if (!page) throw new Problem('the pages of its files are not all beside it, so its findings are not listed.')
  const $ = await page.query(INDEX, /<\/body/)
  return Array.from($('ul.details > li')).flatMap(item => {
    const code = $(item).parent().prev('a')
    const own = flatText($(item).children('p'))
    const text = own ? own.replace(PLACES, '') : flatText(code.contents().last())
    const message = text.charAt(0).toUpperCase() + text.slice(1)
    const finding = {
      rule: code.attr('data-code') ?? '',
      message,
      file,
      line: Number(flatText($(item).find('tt > i')))
    }
    return Array<ReportedFinding>(Number(PLACES.exec(own)?.[1] ?? 1)).fill(finding)
  })
}

export const flake8Html: Format = {
  name: 'flake8-html',
  title: 'flake8-html',
  family: 'lint',
  command: '`flake8 --format=html --htmldir=flake8`',
  limits: 'To list findings, the page of each file must be beside index.html.',
  mark: /<title>flake8 violations(?: report)?<\/title>/,
  recognises: ({ head }) => MASTHEAD.test(head) && INDEX.test(head) && head.includes('<p id="versions"'),
  isPart: start => MASTHEAD.test(start) && /<p id="srclink"|flake8 annotated source<\/title>/.test(start),
  async read(report) {
    const $ = await report.query(INDEX, /<\/body/)
    const links = Array.from($('#index > li > a'), link => $(link))
    if (links.length === 0) {
      if ($('#all-good').length === 0) throw misread('it neither lists files nor says that all are good')
      if (before(flatText($('#all-good')), 'files') === '0')
        throw new EmptyRun('no file was checked. Check the paths that flake8 is given.')
    }
    const total = sum(links.map(link => count(flatText(link.children('.count')), "a file's violations")))
    const listAll = async (): Promise<ReportedFinding[]> => {
      const lists: ReportedFinding[][] = []
      for (const link of links)
        lists.push(await listViolations(report.sibling(link.attr('href') ?? ''), flatText(link.contents().last())))
      return lists.flat()
    }
    return { ...lint({ total }), findings: listAll }
  }
}
