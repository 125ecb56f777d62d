import { groupBy } from '../../core/collections.js'
import type { Verdict } from '../../core/model.js'
import { display } from '../../core/numbers/display.js'
import { plural } from '../../core/text.js'
import { DOTS } from '../badge.js'
import { markdownText } from '../escape.js'
import { datedRuns, storedRuns, type RunList } from '../run-list.js'
import { titleOf } from '../words.js'
import { fold, linked, markdownTable } from './style.js'

const MOST_SHARES = 50
const MOST_COLUMNS = 4
const FOLDS_IN_THE_OPEN = 6

export interface RunDepth {
  readonly workingSet: number
  readonly olderRuns: number
}

const heading = ({ measure }: Verdict): string => markdownText(titleOf(measure), 200)

function runBlocks({ rows, unlisted }: RunList, headings: readonly string[], workingSet: number): string[] {
  const table = (some: RunList['rows']): string[] => {
    const cells = some.map(({ name, time, url, values }) => [
      linked(name === null ? '&emsp;↳' : markdownText(name, 200), url),
      time,
      ...values.map(value => (value ? `${DOTS[value.color]} ${markdownText(value.shown, 60)}` : ''))
    ])
    return some.length > 0 ? [markdownTable(['Run', 'Time', ...headings], 'l'.repeat(headings.length + 2), cells)] : []
  }
  const older = table(rows.slice(workingSet))
  const rest = unlisted > 0 ? [`${plural(unlisted, 'older run is', 'older runs are')} not listed.`] : []
  return rows.length > 0
    ? [...table(rows.slice(0, workingSet)), ...(older.length > 0 ? [fold('older runs', [...older, ...rest])] : rest)]
    : []
}

/** A measure's narrative, and its runs if they are dated files. */
function ownFold(verdict: Verdict, { workingSet, olderRuns }: RunDepth): string[] {
  const { measure } = verdict
  const narrative = measure.narrative?.split(/\n\s*\n/, 10).map(paragraph => markdownText(paragraph)) ?? []
  const runs = measure.dated ? runBlocks(datedRuns(verdict, workingSet + olderRuns), ['Value'], workingSet) : []
  const names = [narrative.length > 0 && 'narrative', runs.length > 0 && 'runs'].filter(Boolean).join(' and ')
  return names ? [fold(`${titleOf(measure).slice(0, 200)}: ${names}`, [...narrative, ...runs])] : []
}

/** Measures that are made of the same reports or shards share a table. */
function shareBlocks(verdicts: readonly Verdict[]): string[] {
  const shared = verdicts.filter(({ measure }) => measure.shares.length > 0)
  return [...groupBy(shared, ({ measure }) => measure.shares.map(({ name }) => name).join('\n')).values()].flatMap(
    all => {
      const { shares } = all[0].measure
      const tables: string[] = []
      for (let from = 0; from < all.length; from += MOST_COLUMNS) {
        const some = all.slice(from, from + MOST_COLUMNS)
        const rows = shares
          .slice(0, MOST_SHARES)
          .map(({ name }, at) => [
            markdownText(name, 200),
            ...some.map(({ measure }) => markdownText(display(measure.shares[at]?.value ?? 0, measure), 60))
          ])
        tables.push(markdownTable(['Part', ...some.map(heading)], `l${'r'.repeat(some.length)}`, rows))
      }
      return shares.length > MOST_SHARES ? [...tables, `${shares.length - MOST_SHARES} more are not listed.`] : tables
    }
  )
}

/** `verdicts` has the most telling first: only those get a column in the one fold of runs. */
export function foldsOf(verdicts: readonly Verdict[], depth: RunDepth): string[] {
  const own = verdicts.flatMap(verdict => ownFold(verdict, depth))
  const parts = shareBlocks(verdicts)
  const columns = verdicts.filter(({ measure, past }) => !measure.dated && past.runs.length > 0).slice(0, MOST_COLUMNS)
  const runs = runBlocks(
    storedRuns(columns, depth.workingSet + depth.olderRuns),
    columns.map(heading),
    depth.workingSet
  )
  return [
    ...(own.length > FOLDS_IN_THE_OPEN ? [fold(`Details of ${own.length} measures`, own)] : own),
    ...(parts.length > 0 ? [fold('Parts of the totals', parts)] : []),
    ...(runs.length > 0 ? [fold('Recent runs', runs)] : [])
  ]
}
