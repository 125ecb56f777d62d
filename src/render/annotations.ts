import { bareId } from '../core/families.js'
import type { JudgedSuite, Result } from '../core/suite.js'
import { logLine, messageLines } from './escape.js'
import { isToldByItems } from './explain.js'
import { FINDING_NOUNS } from './items/findings.js'
import type { PlacedItem } from './items/list.js'
import { isKnownFailure, isToBlame } from './items/tests.js'
import * as words from './words.js'

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice'
  readonly title: string
  readonly message: string
  /** From the repository's root, with the head commit's lines. */
  readonly file?: string
  readonly startLine?: number
  readonly endLine?: number
}

/** The runner keeps so many of each level for a step. */
const KEPT = 10
/** Of those, items leave so many to the measures. */
const KEPT_FOR_MEASURES = 3

const at = ({ place }: PlacedItem): Partial<Annotation> =>
  place ? { file: place.path, startLine: place.line ?? undefined } : {}
const first = <Item>(items: readonly Item[], test: (item: Item) => unknown): Item[] => items.filter(test).slice(0, KEPT)

function ofTests(suite: JudgedSuite): Annotation[] {
  const { tests } = suite.details
  return [...first(tests, isToBlame), ...first(tests, isKnownFailure)].map(test => {
    const known = isKnownFailure(test) ? [`It also fails on ${words.baselineName(suite)}.`] : []
    const message = [logLine(test.name, 300), ...messageLines(test.message ?? ''), ...known].filter(Boolean).join('\n')
    return { level: isKnownFailure(test) ? 'warning' : 'error', title: logLine(test.name, 200), message, ...at(test) }
  })
}

function ofFindings({ details, verdicts }: JudgedSuite): Annotation[] {
  return first(details.findings, ({ change, place }) => change === 'new' && place).map(finding => {
    const blocks = verdicts.some(one => one.blocks && bareId(one.measure.id).startsWith(`${finding.family}.`))
    const title = logLine(`New ${FINDING_NOUNS[finding.family]}: ${finding.rule}`, 200)
    return {
      level: blocks ? 'error' : 'warning',
      title,
      message: logLine(finding.message || finding.rule, 1000),
      ...at(finding)
    }
  })
}

function ofChangedLines({ details, verdicts }: JudgedSuite): Annotation[] {
  const levelOf = (family: string): Annotation['level'] =>
    verdicts.some(({ color, measure }) => color === 'red' && bareId(measure.id).startsWith(family))
      ? 'warning'
      : 'notice'
  const uncovered = first(details.files, file => file.headPath && file.uncoveredAtHead.length > 0).flatMap(
    ({ headPath, uncoveredAtHead }) =>
      uncoveredAtHead.slice(0, KEPT).map(([startLine, endLine]) => ({
        ...{ level: levelOf('coverage.'), title: 'Not covered', file: headPath ?? '', startLine, endLine },
        message: `No test runs changed ${startLine === endLine ? `line ${startLine}` : `lines ${startLine}-${endLine}`}.`
      }))
  )
  const survivors = first(details.mutants, ({ place }) => place).map(mutant => ({
    ...{ level: levelOf('mutation.'), title: 'Surviving mutant', message: logLine(mutant.description, 1000) },
    ...at(mutant)
  }))
  return [...uncovered, ...survivors]
}

function ofMeasures(suite: JudgedSuite, isOneOfMany: boolean): Annotation[] {
  const red = words
    .worstFirst(suite.verdicts)
    .filter(one => !one.measure.error && (one.color === 'red' || one.blocks) && !isToldByItems(suite, one))
  return red.map(verdict => {
    const title = words.titleOf(verdict.measure)
    const message = logLine(`${title}${isOneOfMany ? ` (${suite.suite})` : ''} ${words.predicateOf(verdict)}`)
    return { level: verdict.blocks ? 'error' : 'warning', title: logLine(title, 200), message }
  })
}

/** New failures first, and no more items than the runner keeps. `used` are the levels of the annotations made already. */
export function annotationsOf({ suites }: Result, used: readonly Annotation['level'][]): Annotation[] {
  const items = [ofTests, ofFindings, ofChangedLines].flatMap(annotate => suites.flatMap(annotate))
  const measures = suites.flatMap(suite => ofMeasures(suite, suites.length > 1))
  return (['error', 'warning', 'notice'] as const).flatMap(level => {
    const own = measures.filter(one => one.level === level)
    const room = KEPT - used.filter(one => one === level).length - Math.min(own.length, KEPT_FOR_MEASURES)
    return [...items.filter(one => one.level === level).slice(0, Math.max(0, room)), ...own]
  })
}
