import type { Config } from '../../config/types.js'
import { LIMITS } from '../../core/limits.js'
import { countsOf, definitionOf, warning } from '../../core/measure.js'
import type { Measure, Verdict } from '../../core/model.js'
import type { JudgedSuite, Result } from '../../core/suite.js'
import { isBrokenRun } from '../../history/baseline/broken.js'
import { unappliedSentences } from '../../render/explain.js'
import { recentValues, sparkline } from '../../render/sparkline.js'
import { changeRules } from './change-rules.js'
import { detailsOf } from './details.js'
import { packItems } from './items.js'

export const RESULT_VERSION = 1
/** How many of a measure's reports are listed in a file that would otherwise be too large to be read back. */
const REPORTS_LISTED = 1000
/** With more source files than this, nobody reads it by eye, and indenting would double its size. */
const MOST_FILES_INDENTED = 1000

/** Which job wrote a result file, so that shards, attempts and the files of other runs can be told apart. */
export interface Origin {
  readonly leg: string
  readonly shard: string | null
  /** Null, like `commit`, in the files of the first release. */
  readonly run: string | null
  readonly attempt: number
  readonly commit: string | null
  /** ISO 8601. */
  readonly written: string
  /** What it had checked out, which tells where the search for its baseline starts. */
  readonly checkout: { readonly sha: string; readonly parents: readonly string[] } | null
}

function entryOf(verdict: Verdict, suite: string, points: number, mostShares: number): object {
  const { past } = verdict
  const measure = { ...verdict.measure, shares: verdict.measure.shares.slice(0, mostShares) }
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
      : undatedFiles(measure),
    ...{ suite, blocks: verdict.blocks, accepted: verdict.accepted },
    ...definition,
    ...countsOf(measure),
    ...{ addition: measure.addition, shares: measure.shares, otherIds: measure.otherIds, isRate: measure.isRate }
  }
}

function undatedFiles({ shares, pages, value }: Measure): object[] {
  const parts = shares.length > 0 ? shares : pages.map(name => ({ name, value }))
  return parts.map(part => ({ name: part.name, date: null, time: null, sequence: 0, value: part.value }))
}

async function suiteEntry(judged: JudgedSuite, config: Config): Promise<object> {
  const { suite, baseline, items, unapplied, verdicts } = judged
  const notes = [...unappliedSentences(judged).map(text => warning(text)), ...judged.notes]
  const values = verdicts.map(({ measure, color, accepted }) => ({
    definition: measure,
    value: measure.value,
    color,
    accepted
  }))
  return {
    name: suite,
    baseline,
    notes: notes.map(({ level, text, ofReading = false }) => ({ level, text, ofReading })),
    unapplied,
    broken: isBrokenRun({ values }),
    changeRules: changeRules(items, config.settings),
    items: await packItems(items)
  }
}

/** The result file, which `--format json` prints. */
export async function formatResult(result: Result, origin: Origin | null, config: Config): Promise<string> {
  const { suites, conclusion, title, points, workingSet } = result
  const rest = {
    suites: await Promise.all(suites.map(suite => suiteEntry(suite, config))),
    details: detailsOf(suites),
    ...{ title, points, workingSet, strict: config.strict, origin }
  }
  const format = (mostShares: number, indent: number): string => {
    const measures = suites.flatMap(({ suite, verdicts }) =>
      verdicts.map(one => entryOf(one, suite, points, mostShares))
    )
    const file = { version: RESULT_VERSION, conclusion, baseline: suites[0]?.baseline ?? null, measures, ...rest }
    // A runner takes `##[` anywhere in a log for a command.
    return `${JSON.stringify(file, null, indent).replaceAll('##[', '#\\u0023[')}\n`
  }
  const whole = format(Infinity, suites.some(({ details }) => details.files.length > MOST_FILES_INDENTED) ? 0 : 2)
  return Buffer.byteLength(whole) <= LIMITS.resultFileBytes ? whole : format(REPORTS_LISTED, 0)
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
