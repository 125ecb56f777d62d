import { createHash } from 'node:crypto'
import { Problem, quote } from '../../core/problem.js'
import { assignedTo, at, optionalNumberAt, stringAt } from '../kit/embedded.js'
import type { Figure } from '../../core/families.js'
import { misread, type Format } from '../format.js'

const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo']
const AUDITS = { lcp: 'largest-contentful-paint', tbt: 'total-blocking-time', cls: 'cumulative-layout-shift' }

function scoreOf(data: unknown, category: string): Figure {
  const score = optionalNumberAt(data, 'categories', category, 'score')
  if (score === undefined) {
    throw new Problem(
      `Lighthouse gave no ${category} score: the page did not load, or an audit failed. Open the report to see why.`,
      `Its error is ${quote(stringAt(data, 'runtimeError', 'message') ?? 'not stated', 300)}.`
    )
  }
  if (score < 0 || score > 1) throw misread(`its ${category} score is not between 0 and 1`)
  return { id: `lighthouse.${category}`, value: Number((score * 100).toPrecision(12)) }
}

export const lighthouse: Format = {
  name: 'lighthouse',
  title: 'Lighthouse',
  family: 'lighthouse',
  command: '`lighthouse URL --output html`, `lhci collect`',
  limits:
    'Samples of one URL give the median of each figure, if their names hold times within 15 minutes. A category with no score is an error.',
  recognises: report =>
    /Lighthouse|id="lh-log"/.test(report.head) &&
    (report.find(/__LIGHTHOUSE_JSON__\s*=\s*\{/) >= 0 || report.isCutOffWith('Lighthouse Report')),
  // Named by its path, as hosts and ports change from run to run. A query may hold a token, so it is hashed.
  subjectOf({ raw }) {
    const [, route, query] = /"requestedUrl":\s*"\w+:\/\/[^/"?#]*\/?([^"?#]*)([^"]*)/.exec(raw) ?? []
    if (route === undefined) return undefined
    const digest = query && createHash('sha256').update(query).digest('hex').slice(0, 6)
    const device = /"(?:emulatedF|f)ormFactor":\s*"desktop"/.test(raw) && 'desktop'
    return [route.replace(/\/$/, '') || 'home', digest, device].filter(Boolean).join('-')
  },
  read(report) {
    const data = assignedTo(report, /__LIGHTHOUSE_JSON__/)
    const scores = CATEGORIES.filter(category => at(data, 'categories', category)).map(category =>
      scoreOf(data, category)
    )
    if (scores.length === 0) throw misread('its data has none of the four categories')
    const metrics = Object.entries(AUDITS).flatMap(([kind, audit]) => {
      const value = optionalNumberAt(data, 'audits', audit, 'numericValue')
      return value === undefined ? [] : { id: `lighthouse.${kind}`, value }
    })
    return { figures: [...scores, ...metrics] }
  }
}
