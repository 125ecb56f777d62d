import { misread } from '../format.js'
import type { Report } from '../kit/report.js'
import { count } from '../kit/scrape.js'
import { countByStatus, type StatedCounts, type Statuses } from './listed.js'

/** The counts in the first Chart.js chart after `from`. Versions order the labels differently, so each is read. */
export function readChart(report: Report, from: RegExp, statuses: Statuses): StatedCounts {
  const script = report.markup(from, /backgroundColor|<\/script/)
  const [, labels = '', values] = /labels: *\[([^\]]*)\][^]{0,500}?\bdata: *\[([^\]]*)\]/.exec(script) ?? []
  if (values === undefined) throw misread('its chart has no data')
  const names = labels.match(/[a-z][^'"]*/gi) ?? []
  return countByStatus(
    values.split(',').map((value, at) => [names[at], count(value, 'a part of its chart')]),
    statuses
  )
}
