import { groupBy } from '../core/collections.js'
import { bareId } from '../core/families.js'
import type { Measure, Verdict } from '../core/model.js'
import type { JudgedSuite, Result } from '../core/suite.js'
import { joinWithAnd, oneLine, plural } from '../core/text.js'
import { DOTS } from './badge.js'
import type { View } from './view.js'
import { baselineName, ERROR_SIGN, titleOf, verdictsOf } from './words.js'

export interface Headline {
  readonly sign: string
  readonly text: string
}

interface Phrase {
  readonly text: string
  readonly isPlural: boolean
}

const MOST_PHRASES = 3
const COUNTED: Readonly<Record<string, readonly [one: string, many?: string]>> = {
  'tests.removed': ['removed test'],
  'tests.errors': ['error outside tests', 'errors outside tests'],
  'lint.new': ['new lint problem'],
  'findings.new': ['new security finding']
}

const counted = (count: number, one: string, many?: string): Phrase => ({
  text: plural(count, one, many),
  isPlural: count !== 1
})
const sum = (verdicts: readonly Verdict[]): number =>
  verdicts.reduce((total, { measure }) => total + (measure.value ?? 0), 0)

/** Verdicts with one subject share a phrase, as four kinds of coverage that all fell do. */
function subjectOf({ measure: { id }, byTolerance }: Verdict): string {
  const bare = bareId(id)
  if (id.includes('benchmark/')) return 'benchmarks'
  if (bare === 'tests.failed' || bare === 'tests.new-failures') return 'failures'
  if (bare === 'coverage.changed') return 'untested changed lines'
  if (bare.startsWith('coverage.'))
    return byTolerance === 'exceeded' || byTolerance === 'waived' ? 'a coverage drop' : 'low coverage'
  return Object.hasOwn(COUNTED, bare) ? bare : `measure ${id}`
}

function failuresPhrase(verdicts: readonly Verdict[], suites: readonly JudgedSuite[]): Phrase {
  const own = suites.filter(suite => suite.verdicts.some(verdict => verdicts.includes(verdict)))
  const total = (id: string): number =>
    sum(own.flatMap(suite => suite.verdicts.filter(({ measure }) => bareId(measure.id) === id)))
  const isCompared = own.every(suite =>
    suite.verdicts.some(({ measure }) => bareId(measure.id) === 'tests.new-failures' && measure.value !== null)
  )
  const [failed, added, base] = [total('tests.failed'), total('tests.new-failures'), own[0] ? baselineName(own[0]) : '']
  if (added > 0) return counted(added, 'new failing test')
  return isCompared
    ? counted(failed, `test that also fails on ${base}`, `tests that also fail on ${base}`)
    : counted(failed, 'failing test')
}

function phrasesOf(verdicts: readonly Verdict[], suites: readonly JudgedSuite[]): Phrase[] {
  const phrases = [...groupBy(verdicts, subjectOf)].map(([subject, same]): Phrase => {
    const noun = Object.hasOwn(COUNTED, subject) && COUNTED[subject]
    if (noun) return counted(sum(same), ...noun)
    if (subject === 'failures') return failuresPhrase(same, suites)
    if (subject === 'benchmarks' && same.length > 1) return counted(same.length, 'benchmark')
    const isTitled = subject === 'benchmarks' || subject.startsWith('measure ')
    return {
      text: isTitled ? oneLine(titleOf(same[0].measure), 60) : subject,
      isPlural: subject === 'untested changed lines'
    }
  })
  if (phrases.length <= MOST_PHRASES) return phrases
  return [...phrases.slice(0, MOST_PHRASES - 1), counted(phrases.length - MOST_PHRASES + 1, 'more measure')]
}

const listed = (phrases: readonly Phrase[]): string => joinWithAnd(phrases.map(({ text }) => text))

function whatBlocks(phrases: readonly Phrase[], { isMerge }: View): string {
  const ending = phrases.length > 1 || phrases[0]?.isPlural ? '' : 's'
  return `${listed(phrases)} ${isMerge ? `block${ending} this merge` : `fail${ending} the gate`}`
}

/** The stand-in of a step that could not start, such as for an error in its config. */
export function failedStart(result: Result): Measure | undefined {
  const [first, second] = verdictsOf(result)
  return !second && first?.measure.id === 'sparkgate' && first.measure.error ? first.measure : undefined
}

/** The verdict in one line of plain text. A rule that was waived or not applied never gives a plain "Passed". */
export function headline(result: Result, view: View = {}): Headline {
  const start = failedStart(result)
  if (start) return { sign: ERROR_SIGN, text: `${start.title} has an error` }
  const { suites } = result
  const verdicts = verdictsOf(result)
  const having = (test: (verdict: Verdict) => unknown): Verdict[] => verdicts.filter(test)
  const all = plural(verdicts.length, 'measure')
  const [errors, reds, oranges] = [
    having(one => one.measure.error),
    having(one => one.color === 'red'),
    having(one => one.color === 'orange')
  ]
  const unapplied = suites.flatMap(suite => suite.unapplied).length
  const isStrict = suites.some(suite => suite.isBlockedByUnapplied)
  const blocking = [
    ...phrasesOf(
      having(one => one.blocks),
      suites
    ),
    ...(isStrict ? [counted(unapplied, 'rule that was not applied', 'rules that were not applied')] : [])
  ]
  const notApplied = unapplied > 0 && !isStrict ? [`${plural(unapplied, 'rule was', 'rules were')} not applied`] : []

  if (errors.length > 0 || blocking.length > 0) {
    const clauses = [
      ...(errors.length > 0 ? [`${errors.length} of ${all} could not be measured`] : []),
      ...(blocking.length > 0 ? [whatBlocks(blocking, view)] : []),
      ...notApplied
    ]
    const sign = blocking.length === 0 ? ERROR_SIGN : reds.length > 0 || isStrict ? DOTS.red : DOTS.orange
    return {
      sign,
      text: clauses
        .join(', and ')
        .replace(/^(?:a coverage|low coverage|untested changed)/, first =>
          first.replace(/./, letter => letter.toUpperCase())
        )
    }
  }
  const [colored, color] = reds.length > 0 ? [reds, 'red'] : [oranges, 'orange']
  const buts = [
    ...(colored.length > 0 ? [`${colored.length} of ${all} ${colored.length === 1 ? 'is' : 'are'} ${color}`] : []),
    ...notApplied
  ]
  const accepted = phrasesOf(
    having(one => one.accepted),
    suites
  )
  if (accepted.length > 0)
    return { sign: DOTS.orange, text: [`Change accepted: ${listed(accepted)}`, ...buts].join('; ') }
  if (buts.length > 0) return { sign: DOTS.orange, text: `Passed, but ${joinWithAnd(buts)}` }
  if (having(one => one.color === 'green').length === 0)
    return { sign: DOTS.blue, text: `Passed: ${all}, with no rule to apply` }
  return { sign: DOTS.green, text: `Passed: ${all}, none red` }
}
