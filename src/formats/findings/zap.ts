import type { CheerioAPI } from 'cheerio/slim'
import { misread, type Format } from '../format.js'
import { checkTotal, findings } from '../kit/figures.js'
import { queryMarkup, type Report } from '../kit/report.js'
import { count, grid, sum } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'

const BY_CONFIDENCE = /<table\s+class="risk-confidence-counts-table"/
const TRADITIONAL = /<table[^<>]*class="summary"/
const OVERVIEW = /<table[^<>]*class="(?:alerts|alert-type-counts-table)"/
const RISKS = ['High', 'Medium', 'Low', 'Informational']

interface Level {
  readonly name: string
  readonly alerts: number
}

async function levelsByConfidence(report: Report): Promise<Level[]> {
  const rows = grid(await report.excerpt(BY_CONFIDENCE, /<\/table/)).slice(2)
  const levels = rows.map(row => ({ name: row[1] ?? '', alerts: count(row.at(-1)?.split(/[\n(]/)[0], 'the alerts') }))
  checkTotal('alerts', levels.pop()?.alerts, sum(levels.map(({ alerts }) => alerts)))
  return levels
}

/** A row of false positives may follow the four risks. */
async function traditionalLevels(report: Report): Promise<Level[]> {
  const rows = grid(await report.excerpt(TRADITIONAL, /<\/table/)).slice(1, 1 + RISKS.length)
  return rows
    .map(([name = '', alerts]) => ({ name, alerts: count(alerts, 'the alerts') }))
    .filter(({ name }) => !name.startsWith('False Positives'))
}

/** Each alert's name and risk, from the overview. Pages before ZAP 2.10 have only a table for each alert. */
function alertsIn($: CheerioAPI): { rule: string; risk: string }[] {
  const overview = Array.from($('table.alerts, table.alert-type-counts-table').first().find('tr'), row =>
    $(row).children()
  )
  if (overview.length > 0) return overview.map(row => ({ rule: flatText(row.eq(0)), risk: flatText(row.eq(1)) }))
  return Array.from($('table.results'), table => {
    const headers = $(table).find('th')
    return { rule: flatText(headers.eq(1)), risk: flatText(headers.eq(0)).replace(/ \(.*/, '') }
  })
}

/** `risks` has the page's name for each risk. A row with none of them is a header, a total or a false positive. */
async function listAlerts(report: Report, risks: ReadonlyMap<string, string>): Promise<ReportedFinding[] | null> {
  // What follows the overview may quote megabytes of requests and responses.
  const overview = report.find(OVERVIEW)
  const $ = await queryMarkup(report.text(0, overview < 0 ? undefined : report.find(/<\/table|$/, overview)))
  const sites = Array.from($('h2, .sites-list li')).flatMap(site => flatText($(site)).match(/https?:\/\/\S+/g) ?? [])
  const target = sites.sort().join() || report.name
  const alerts = alertsIn($).filter(({ risk }) => risks.has(risk))
  return alerts.length > 0
    ? alerts.map(({ rule, risk }) => ({ rule, message: '', severity: risks.get(risk), target }))
    : null
}

export const zap: Format = {
  name: 'zap',
  title: 'ZAP',
  family: 'findings',
  command: '`zap-baseline.py -r zap.html`',
  limits: 'Alerts, not instances. The total includes informational ones.',
  mark: /<title>\s*ZAP (?:by Checkmarx )?Scanning Report/,
  recognises: ({ head }) =>
    /\bZAP\b|Summary of Alerts/.test(head) &&
    (/id="(?:risk-confidence-counts|about-this-report)"/.test(head) ||
      (TRADITIONAL.test(head) && /Risk Level|class="risk-3"/.test(head))),
  async read(report) {
    const isModern = report.find(BY_CONFIDENCE) >= 0
    if (!isModern && report.head.includes('No alerts were found'))
      return findings({ total: 0, high: 0, medium: 0, low: 0 })
    const levels = await (isModern ? levelsByConfidence(report) : traditionalLevels(report))
    // The names may be translated. Then only a full set can be read, by its order.
    const isEnglish = levels.length > 0 && levels.every(({ name }) => RISKS.includes(name))
    if (!isEnglish && levels.length !== RISKS.length) throw misread('its risk levels are not known')
    const risks = new Map(levels.map(({ name }, at) => [name, (isEnglish ? name : (RISKS[at] ?? '')).toLowerCase()]))
    const counts = Object.fromEntries(levels.map(({ name, alerts }) => [risks.get(name) ?? '', alerts]))
    const { high, medium, low } = counts
    const total = sum(levels.map(({ alerts }) => alerts))
    return { ...findings({ total, high, medium, low }), findings: () => listAlerts(report, risks) }
  }
}
