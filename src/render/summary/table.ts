import { isWebLink } from '../../core/link.js'
import { countsOf, hasRule } from '../../core/measure.js'
import type { Verdict } from '../../core/model.js'
import type { JudgedSuite } from '../../core/suite.js'
import { plural } from '../../core/text.js'
import { badge, type BadgeStyle } from '../badge.js'
import { markdownText } from '../escape.js'
import { rulingOf } from '../rules.js'
import { recentValues, sparkline } from '../sparkline.js'
import type { Style } from '../style.js'
import { changeOf, isNews } from '../trend.js'
import type { View } from '../view.js'
import * as words from '../words.js'
import { fold, linked } from './style.js'

const QUIET_ROWS = 4
/** Of measures that only changed or are new. */
const MOST_NEWS = 20

/** The rows in sight: trouble, then changes, then rules that are met while there are few. The rest are folded. */
export function rowsInSight({ unapplied }: JudgedSuite, verdicts: readonly Verdict[]): Set<Verdict> {
  const waiting = new Set(unapplied.map(({ id }) => id))
  const trouble = verdicts.filter(
    one => words.needsAttention(one) || one.color === 'orange' || waiting.has(one.measure.id)
  )
  const shown = new Set([...trouble, ...verdicts.filter(isNews).slice(0, MOST_NEWS)])
  const ruled = verdicts.filter(one => !shown.has(one) && hasRule(one.measure.rules))
  return new Set([...shown, ...ruled.slice(0, Math.max(0, QUIET_ROWS - shown.size))])
}

function cellsOf(verdict: Verdict, points: number, badges: BadgeStyle, { repositoryUrl }: View): string[] {
  const { measure } = verdict
  // On GitHub, a relative link leads nowhere from a comment or a job summary.
  const link = repositoryUrl && !isWebLink(measure.link) ? null : measure.link
  const title = linked(markdownText(words.titleOf(measure), 200), link)
  const counts = /(?:^|\/)(?:coverage|mutation)\.\w+$/.test(measure.id) && countsOf(measure)
  const values = recentValues(verdict, points)
  return [
    words.signOf(verdict),
    measure.icon ? `${markdownText(measure.icon, 16)} ${title}` : title,
    badge(words.valueOf(verdict), verdict.color, badges) +
      (counts ? ` <sub>${counts.covered}/${counts.total}</sub>` : ''),
    markdownText(changeOf(verdict), 100),
    values.length > 1 ? sparkline(values) : '',
    markdownText(rulingOf(verdict), 200)
  ]
}

export function measureTables(
  verdicts: readonly Verdict[],
  inSight: ReadonlySet<Verdict>,
  points: number,
  badges: BadgeStyle,
  style: Style
): string[] {
  const table = (some: readonly Verdict[]): string =>
    style.table(
      ['', 'Measure', 'Value', 'Change', `Last ${points}`, 'Rule'],
      'clrlll',
      some.map(one => cellsOf(one, points, badges, style.view))
    )
  const [open, rest] = [verdicts.filter(one => inSight.has(one)), verdicts.filter(one => !inSight.has(one))]
  const [hasNews, hasRules] = [rest.some(isNews), rest.some(({ measure }) => hasRule(measure.rules))]
  const what = hasNews ? ', none red' : hasRules ? ' with no change, none red' : ' with no rule and no change'
  const summary = plural(rest.length, hasNews || (hasRules && open.length > 0) ? 'more measure' : 'measure') + what
  return [...(open.length > 0 ? [table(open)] : []), ...(rest.length > 0 ? [fold(summary, [table(rest)])] : [])]
}
