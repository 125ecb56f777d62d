import { groupBy } from '../core/collections.js'
import { bareId } from '../core/families.js'
import type { Verdict } from '../core/model.js'
import type { JudgedSuite } from '../core/suite.js'
import { listOf } from '../core/problem.js'
import { explainCoverage } from './items/coverage.js'
import { explainFindings, explainMutants } from './items/findings.js'
import { explainRows } from './items/rows.js'
import { explainTests } from './items/tests.js'
import type { Style } from './style.js'
import * as words from './words.js'

const CAUSES_SHOWN = 10

/** "Failed tests is 2" adds nothing to their names. */
export function isToldByItems({ details }: JudgedSuite, { measure, byTolerance }: Verdict): boolean {
  const countsFailures = ['tests.failed', 'tests.new-failures'].includes(bareId(measure.id))
  const isPlain = measure.rules.green === 0 && measure.rules.orange === null && byTolerance === 'none' && !measure.error
  return countsFailures && isPlain && details.tests.some(({ status }) => status === 'failed')
}

/** A sentence for each cause of rules that were not applied, with the way to mend it. */
export function unappliedSentences({ unapplied }: JudgedSuite): string[] {
  return [...groupBy(unapplied, ({ cause, fix }) => `${cause} ${fix}`.trim())].slice(0, CAUSES_SHOWN).map(
    ([why, rules]) =>
      `Not applied to ${listOf(
        rules.map(({ title }) => title),
        5
      )}: ${why}`
  )
}

/** What a suite's verdict rests on, and what to fix. Only the `shown` verdicts get a sentence. */
export function explainSuite(suite: JudgedSuite, shown: (verdict: Verdict) => boolean, style: Style): string[] {
  const verdicts = words.worstFirst(suite.verdicts).filter(shown)
  const sentences = verdicts
    .filter(verdict => words.needsAttention(verdict) && !isToldByItems(suite, verdict))
    .map(verdict => `${style.strong(words.titleOf(verdict.measure))} ${style.prose(words.predicateOf(verdict))}`)
  const whys = new Set(
    verdicts.flatMap(({ measure }) => (measure.rules.tolerances.length > 0 && measure.likeForLike?.why) || [])
  )
  const { acceptLabel } = style.view
  const exceeded = verdicts.filter(({ blocks, byTolerance }) => blocks && byTolerance === 'exceeded')
  const what = exceeded.every(({ measure }) => measure.rules.better === 'higher') ? 'drop' : 'change'
  return [
    ...explainTests(suite, style),
    ...sentences,
    ...[...whys].map(why => style.prose(why)),
    ...explainCoverage(suite, style),
    ...explainFindings(suite, style),
    ...explainMutants(suite, style),
    ...explainRows(suite, style),
    ...(acceptLabel && exceeded.length > 0
      ? [style.prose(`If the ${what} is meant, add the label \`${acceptLabel}\` and run the job again.`)]
      : [])
  ]
}
