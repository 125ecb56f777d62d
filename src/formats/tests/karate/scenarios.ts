import { parseJson } from '../../../pages/keys/json.js'
import { misread } from '../../format.js'
import { at, listAt, literalAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import type { Report } from '../../kit/report.js'
import { flatText } from '../../kit/text.js'
import { mapLinkedPages } from '../cucumber/pages.js'
import type { ReportedTest } from '../reported-test.js'

export const DATA = /<script id="karate-data"[^<>]*>\s*\{/

/** What a page of version 2 is drawn from. */
export function dataIn(page: Report): unknown {
  const script = page.find(DATA)
  if (script < 0) throw misread('it has no data')
  return literalAt(page, page.find(/\{/, script))
}

/** Only the error is taken from a scenario's details. Its logs hold whole requests, with their headers. */
function scenarioOf(feature: unknown, details: unknown, status: ReportedTest['status']): ReportedTest {
  const file = stringAt(feature, 'relativePath')
  const path = [stringAt(feature, 'name') ?? '', stringAt(details, 'name') || (stringAt(details, 'refId') ?? '')]
  const [message, line] = [stringAt(details, 'error'), optionalNumberAt(details, 'line')]
  return { group: file, path: path.filter(Boolean), status, message, file, line }
}

export function statusOf(scenario: unknown): ReportedTest['status'] {
  if (at(scenario, 'cancelled') === true) return 'skipped'
  if (at(scenario, 'passed') !== true) return 'failed'
  return at(scenario, 'skipped') === true ? 'skipped' : 'passed'
}

/** Version 2 lists the scenarios in its summary, and their errors on each feature's page. */
export function listFromData(report: Report, features: readonly unknown[]): ReportedTest[] {
  return features.flatMap(feature => {
    const listed = listAt(feature, 'scenarios')
    const hasFailed = listed.some(scenario => statusOf(scenario) === 'failed')
    const page = hasFailed ? report.sibling(`feature-html/${stringAt(feature, 'fileName')}.html`) : undefined
    const details = new Map((page ? listAt(dataIn(page), 'scenarios') : []).map(one => [at(one, 'refId'), one]))
    return listed.map(scenario =>
      scenarioOf(feature, details.get(at(scenario, 'refId')) ?? scenario, statusOf(scenario))
    )
  })
}

/** Version 1 has a page for each feature, and beside it the JSON that the page was made from. */
export async function listFromLinks(report: Report, links: readonly string[]): Promise<ReportedTest[] | null> {
  const lists: ReportedTest[][] = []
  for (const link of links) {
    const file = report.sibling(link.replace(/\.html$/, '.karate-json.txt'))
    if (!file) return listFromPages(report, links)
    const feature = parseJson(file.text())
    const results = listAt(feature, 'scenarioResults')
    lists.push(results.map(result => scenarioOf(feature, result, at(result, 'failed') === true ? 'failed' : 'passed')))
  }
  return lists.flat()
}

function listFromPages(report: Report, links: readonly string[]): Promise<ReportedTest[] | null> {
  return mapLinkedPages(report, links, $ => {
    const feature = { relativePath: flatText($('.feature-path')), name: flatText($('.feature-name')) }
    return $('.scenario-heading')
      .toArray()
      .map(heading => {
        const details = { name: flatText($(heading).find('.scenario-name')), refId: heading.attribs.id }
        return scenarioOf(feature, details, $(heading).find('.scenario-time.failed').length > 0 ? 'failed' : 'passed')
      })
  })
}
