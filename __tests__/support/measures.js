import { conclusionOf, judge } from '../../src/gate/judge/verdict.js'
import { NO_DETAILS } from '../../src/core/items/kinds.js'
import { newMeasure, NO_PAST, NO_RULES } from '../../src/core/measure.js'

/** The verdict on a value with these rules, after these points. */
export function verdictOn(value, { points = [], failOn = 'red', accepted = false, id = 'm', fields, ...rules } = {}) {
  const measure = newMeasure(id, { value, scaled: false, rules: { ...NO_RULES, ...rules }, ...fields })
  return judge(measure, { ...NO_PAST, points, comparable: points }, { failOn, accepted })
}

export function resultOf(verdicts, section = {}, fields = {}) {
  const suites = [
    { suite: 'default', verdicts, baseline: null, notes: [], items: [], details: NO_DETAILS, unapplied: [], ...section }
  ]
  return {
    title: null,
    points: 10,
    workingSet: 5,
    conclusion: conclusionOf(verdicts),
    suites,
    ...fields
  }
}

/** A stored run of one measure. */
export function runOf(value, fields = {}) {
  const { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages } = newMeasure('m')
  const definition = { id, title, icon, link, narrative, unit, scaled, precision, rules, dated, combine, pages }
  const run = {
    time: '2026-01-01T00:00:00.000Z',
    commit: null,
    follows: null,
    id: null,
    attempt: 1,
    url: null,
    commitUrl: null
  }
  return { ...run, values: [{ definition, value, color: 'blue', accepted: false }], ...fields }
}
