import type { CheerioAPI } from 'cheerio/slim'
import { EmptyRun, type Format } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, cell, count, heading, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'
import { column, hasColumns, tablesIn } from './tables.js'

const NATIVE = heading('(?:Spot|Find)Bugs\\s*(?:</a>)?\\s*Report')
const MAVEN = heading('(?:Spot|Find)Bugs Bug Detector Report')
/** The first row of a page made with fancy.xsl or fancy-hist.xsl. */
const OVERALL = /<td class="summary-name">\s*Overall\s/
const SIZE = /lines of code analy[sz]ed,/
/** `At Cart.java:[line 5]`, or `In Cart.java` for a field. */
const PLACE = /^(?:At (\S+):\[lines? (\d+)|(?:At|In) (\S+\.(?:java|kt|scala|groovy))\b)/m

async function readTotals(report: Report): Promise<{ bugs?: string; classes?: string }> {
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

/** The source of `shop.Cart$Line` is shop/Cart.java, unless the report names another file. */
function sourceOf(className: string, file?: string): string {
  const segments = className.replace(/\$.*/, '').split('.')
  return [...segments.slice(0, -1), file ?? `${segments.at(-1)}.java`].join('/')
}

/** Each class has a table under its name. */
function listMaven($: CheerioAPI): ReportedFinding[] {
  return tablesIn($)
    .filter(table => hasColumns(table, /^Bug$/, /^Line$/))
    .flatMap(table => {
      const [rule, line] = [column(table, /^Details$/), column(table, /^Line$/)]
      return table.rows.map(row => ({
        rule: flatText(rule(row)),
        message: flatText(row.first()),
        file: sourceOf(table.title),
        line: parseInt(flatText(line(row)))
      }))
    })
}

/** A warning's row links to its type. default.xsl has the message in the row above, and plain.xsl in the same one. */
function listNative($: CheerioAPI): ReportedFinding[] {
  return Array.from($('table.warningtable a[href^="#"]'), link => {
    const row = $(link).closest('tr')
    const cells = row.children()
    const message =
      cells.length === 2 ? row.prev().children().last() : cells.last().find('dt, p').first().contents().first()
    const facts = Array.from(cells.last().find('dd, p').last().contents(), node => flatText($(node))).join('\n')
    const [, file, line, bare] = PLACE.exec(facts) ?? []
    const className = /^In class (\S+)/m.exec(facts)?.[1]
    return {
      rule: link.attribs.href?.slice(1) ?? '',
      message: flatText(message),
      file: className ? sourceOf(className, file ?? bare) : (file ?? bare),
      line: Number(line)
    }
  })
}

async function listWarnings(report: Report): Promise<ReportedFinding[] | null> {
  if (MAVEN.test(report.head)) return listMaven(await report.query(MAVEN, /$/))
  const list = /<table class="warningtable"/
  return report.find(list) < 0 ? null : listNative(await report.query(list, /<a name="Details"|$/))
}

export const spotbugs: Format = {
  name: 'spotbugs',
  title: 'SpotBugs',
  family: 'lint',
  command: '`spotbugs -textui -html`',
  limits: 'FindBugs too. Every stylesheet but summary.xsl; the two fancy ones give totals only.',
  oftenEmpty: true,
  mark: /Site Renderer \S+ from \S+:(?:spot|find)bugs-maven-plugin:/,
  recognises: ({ head }) =>
    NATIVE.test(head) || MAVEN.test(head) || (/<title>\s*(?:Spot|Find)Bugs/.test(head) && OVERALL.test(head)),
  async read(report) {
    const { bugs, classes } = await readTotals(report)
    const total = count(bugs, 'the warnings')
    // An analysis that crashes still writes a whole page.
    if (total === 0 && classes === '0') throw new EmptyRun('no class was analysed. Check the step that runs the tool.')
    return { ...lint({ total }), findings: () => listWarnings(report) }
  }
}
