import { cached } from '../core/collections.js'
import { hasRule } from '../core/measure.js'
import { display } from '../core/numbers/display.js'
import { listOf } from '../core/problem.js'
import type { Ruling } from '../gate/judge/ruling.js'
import { amounts } from '../history/edit/plan.js'
import { nameOf } from '../history/format/contents.js'
import type { SeriesKey } from '../history/format/layout.js'
import type { ReplayedRun } from '../history/replay.js'
import { aligned } from './columns.js'
import { logLine } from './escape.js'
import { shortCommit } from './words.js'

const RUNS_LISTED = 10

interface Tally {
  runs: number
  judged: number
  accepted: number
  /** By the id of each measure with a rule. */
  readonly measures: Map<string, { judged: number; blocked: number }>
  blocked: number
  readonly newestBlocked: ReplayedRun[]
}

const isJudged = ({ byBounds, byTolerance }: Ruling): boolean => byBounds !== 'blue' || byTolerance !== 'none'
const share = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`
const counted = (count: number): string => count.toLocaleString('en-US')

function tallyOf(replayed: Iterable<ReplayedRun>): Tally {
  const tally: Tally = { runs: 0, judged: 0, accepted: 0, measures: new Map(), blocked: 0, newestBlocked: [] }
  for (const one of replayed) {
    tally.runs++
    if (one.rulings.some(isJudged)) tally.judged++
    if (one.rulings.some(({ byTolerance }) => byTolerance === 'waived')) tally.accepted++
    if (one.rulings.some(({ blocks }) => blocks)) {
      tally.blocked++
      if (tally.newestBlocked.unshift(one) > RUNS_LISTED) tally.newestBlocked.pop()
    }
    for (const ruling of one.rulings.filter(({ measure }) => hasRule(measure.rules))) {
      const own = cached(tally.measures, ruling.measure.id, () => ({ judged: 0, blocked: 0 }))
      if (isJudged(ruling)) own.judged++
      if (ruling.blocks) own.blocked++
    }
  }
  return tally
}

function headline({ runs, judged, blocked, accepted, measures }: Tally): string[] {
  if (measures.size === 0) return [`no measure of its ${amounts({ run: runs })} has a rule, so nothing was judged.`]
  if (judged === 0) return [`none of its ${amounts({ run: runs })} has enough runs before it to be judged.`]
  return [
    `${counted(blocked)} of ${amounts({ run: judged })} would have been blocked (${share(blocked, judged)}).`,
    runs > judged ? `Not counted, as no rule could be judged yet: ${amounts({ run: runs - judged })}.` : '',
    accepted > 0 ? `Not blocked, as the change was accepted: ${amounts({ run: accepted })}.` : ''
  ].filter(Boolean)
}

function measureLines({ measures }: Tally): string[] {
  const blocking = [...measures].filter(([, own]) => own.blocked > 0).sort((a, b) => b[1].blocked - a[1].blocked)
  const rows = blocking.map(([id, { blocked, judged }]) => [
    `  ${logLine(id, 200)}`,
    counted(blocked),
    `of ${counted(judged)} (${share(blocked, judged)})`
  ])
  return rows.length > 0 ? ['', 'Blocked by:', ...aligned(rows, 1)] : []
}

function runLines({ blocked, newestBlocked }: Tally): string[] {
  const causeOf = ({ measure }: Ruling): string => `${measure.id} at ${display(measure.value ?? 0, measure)}`
  const rows = newestBlocked.map(({ run, rulings }) => [
    `  ${run.time.slice(0, 16).replace('T', ' ')}`,
    logLine(shortCommit(run.commit ?? ''), 40),
    logLine(listOf(rulings.filter(({ blocks }) => blocks).map(causeOf), 3))
  ])
  return rows.length > 0 ? ['', blocked > rows.length ? `The last ${rows.length}:` : 'The runs:', ...aligned(rows)] : []
}

/** How often the gate would have blocked one series, by which measures, and when last. */
export function replayText(key: SeriesKey, replayed: Iterable<ReplayedRun>): string {
  const tally = tallyOf(replayed)
  const [first, ...more] = headline(tally)
  return `${[logLine(`${nameOf(key)}: ${first}`), ...more, ...measureLines(tally), ...runLines(tally)].join('\n')}\n`
}
