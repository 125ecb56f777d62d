import { definitionOf } from '../../core/measure.js'
import type { Measure, Verdict } from '../../core/model.js'
import type { Result } from '../../core/suite.js'
import { recentValues, sparkline } from '../../render/sparkline.js'
import { detailsOf } from './details.js'
import { packItems } from './items.js'

export const RESULT_VERSION = 1

/** Which job wrote a result file, so that the newer of two attempts can be told. */
export interface Origin {
  readonly leg: string
  readonly attempt: number
  /** ISO 8601. */
  readonly written: string
  /** What it had checked out, which tells where the search for its baseline starts. */
  readonly checkout: { readonly sha: string; readonly parents: readonly string[] } | null
}

/** What a percentage is made of. */
function countsOf({ unit, value, addition }: Measure): { covered: number; total: number } | undefined {
  if (unit !== '%' || value === null || addition?.kind !== 'weighted') return undefined
  return { covered: Math.round((value * addition.weight) / 100), total: addition.weight }
}

function entryOf(verdict: Verdict, suite: string, points: number): object {
  const { measure, past } = verdict
  const { id, title, unit, ...definition } = definitionOf(measure)
  const history = recentValues(verdict, points)
  return {
    ...{ id, title, value: measure.value, unit, display: verdict.display, color: verdict.color },
    ...{ baseline: verdict.baseline, delta: verdict.delta, history, sparkline: sparkline(history) },
    reasons: verdict.reasons.map(reason => `${title} ${reason}.`),
    error: measure.error?.message ?? null,
    files: measure.dated
      ? past.files.map(({ path, date, time, sequence, value, type, label }) => ({
          name: path,
          date,
          time,
          sequence,
          value,
          type,
          label
        }))
      : undatedFiles(verdict),
    ...{ suite, blocks: verdict.blocks, accepted: verdict.accepted },
    ...definition,
    ...countsOf(measure),
    ...{ addition: measure.addition, shares: measure.shares }
  }
}

function undatedFiles({ measure: { shares, pages, value } }: Verdict): object[] {
  const parts = shares.length > 0 ? shares : pages.map(name => ({ name, value }))
  return parts.map(part => ({ name: part.name, date: null, time: null, sequence: 0, value: part.value }))
}

/** The result file, which `--format json` prints. */
export function formatResult(result: Result, origin: Origin | null): string {
  const [first] = result.suites
  const file = {
    version: RESULT_VERSION,
    conclusion: result.conclusion,
    baseline: first?.baseline ?? null,
    measures: result.suites.flatMap(({ suite, verdicts }) =>
      verdicts.map(verdict => entryOf(verdict, suite, result.points))
    ),
    suites: result.suites.map(({ suite, baseline, notes, items }) => ({
      name: suite,
      baseline,
      notes: notes.map(({ level, text, ofReading = false }) => ({ level, text, ofReading })),
      items: packItems(items)
    })),
    details: detailsOf(result.suites),
    ...{ title: result.title, points: result.points, workingSet: result.workingSet, origin }
  }
  // A runner takes `##[` anywhere in a log for a command.
  return `${JSON.stringify(file, null, 2).replaceAll('##[', '#\\u0023[')}\n`
}

/** By id, the values that there are. With several suites, each id comes after its suite's name and a slash. */
export function valuesOf({ suites }: Result): Record<string, number> {
  return Object.fromEntries(
    suites.flatMap(({ suite, verdicts }) =>
      verdicts.flatMap(({ measure: { id, value } }) =>
        value === null ? [] : [[suites.length > 1 ? `${suite}/${id}` : id, value] as const]
      )
    )
  )
}
