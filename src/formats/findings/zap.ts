import { checkTotal, findings } from '../kit/figures.js'
import { misread, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { count, grid, sum } from '../kit/scrape.js'

const BY_CONFIDENCE = /<table\s+class="risk-confidence-counts-table"/
const TRADITIONAL = /<table[^<>]*class="summary"/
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

export const zap: Format = {
  name: 'zap',
  title: 'ZAP',
  family: 'findings',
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
    const [high, medium, low] = RISKS.map(
      (risk, place) => (isEnglish ? levels.find(({ name }) => name === risk) : levels[place])?.alerts
    )
    return findings({ total: sum(levels.map(({ alerts }) => alerts)), high, medium, low })
  }
}
