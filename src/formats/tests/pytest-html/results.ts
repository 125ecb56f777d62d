import { at, listAt, stringAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'
import { flatTexts, htmlToText, jsonInAttribute, linedText } from '../../kit/text.js'
import { methodOf } from '../class-names.js'
import type { ReportedTest } from '../reported-test.js'

/** One row of the table: an attempt of a test, or of its set-up or tear-down. */
interface Row {
  readonly id: string
  readonly result: string
  readonly readLog: () => string
}

const DATA = /<div[^<>]*id="data-container"/

/** From version 4 on. The logs in the data are escaped once more. */
function readData(report: Report): Row[] {
  const byId = at(jsonInAttribute(report, 'data-jsonblob'), 'tests')
  return Object.entries(byId ?? {}).flatMap(([id, rows]) =>
    listAt(rows).map(row => ({
      id,
      result:
        stringAt(row, 'result') ?? /col-result[^>]*>(\w+)/.exec(JSON.stringify(at(row, 'resultsTableRow')))?.[1] ?? '',
      readLog: () => htmlToText(stringAt(row, 'log') ?? '')
    }))
  )
}

/** A project may replace the columns. Then the name is in those whose heading says "test". */
async function readTable(report: Report): Promise<Row[]> {
  const $ = await report.query(/<table[^<>]*id="results-table"/, /<\/body|<\/html/)
  const headings = $('#results-table-head tr').first().children().toArray()
  const isName = headings.map(heading => /test|name/i.test($(heading).text()) && !/browser/i.test($(heading).text()))
  return [...$('tbody.results-table-row')].map(body => {
    const cells = $(body).children('tr').first().children()
    const named =
      cells.filter('.col-name').length > 0 ? cells.filter('.col-name') : cells.filter(index => !!isName[index])
    return {
      id: flatTexts(named).join('::'),
      result: body.attribs.class?.split(' ')[0] ?? '',
      readLog: () => linedText($(body).find('.log:not(.empty)'))
    }
  })
}

/** `tests/test_tax.py::TestTax::test_vat[1]`, named as pytest's JUnit XML has it. */
function nameOf(id: string): Pick<ReportedTest, 'group' | 'path' | 'file'> {
  const [, plain = '', parameters = ''] = /^([^[]*)([^]*)$/.exec(id.replace(/::(?:setup|teardown|collect)$/, '')) ?? []
  const parts = plain.split('::').filter(part => part !== '()')
  const file = parts[0]?.endsWith('.py') ? parts[0] : undefined
  const dotted = parts.map(part => (part === file ? part.slice(0, -3).replaceAll('/', '.') : part))
  return { ...methodOf(dotted.slice(0, -1).join('.'), `${dotted.at(-1)}${parameters}`), file }
}

/** The page counts a failed tear-down beside its test, and so does the list. */
export async function listTests(report: Report): Promise<ReportedTest[]> {
  const rows = report.find(DATA) < 0 ? await readTable(report) : readData(report)
  const isRerun = ({ result }: Row): boolean => /^rerun$/i.test(result)
  const reruns = new Map(rows.filter(isRerun).map(({ id, readLog }) => [id, readLog()]))
  return rows
    .filter(row => !isRerun(row))
    .map(({ id, result, readLog }) => {
      if (/^(?:failed|error)$/i.test(result)) return { ...nameOf(id), status: 'failed', trace: readLog() }
      if (!/^x?passed$/i.test(result)) return { ...nameOf(id), status: 'skipped' }
      return { ...nameOf(id), status: reruns.has(id) ? 'flaky' : 'passed', trace: reruns.get(id) }
    })
}
