import type { JudgedSuite } from '../../core/suite.js'

/** The result file's `details`: the public fields of every suite's items. */
export function detailsOf(suites: readonly JudgedSuite[]): object {
  const each = <Detail>(
    pick: (suite: JudgedSuite) => readonly Detail[],
    fields: (detail: Detail) => object
  ): object[] => suites.flatMap(one => pick(one).map(detail => Object.assign(fields(detail), { suite: one.suite })))
  return {
    tests: each(
      ({ details }) => details.tests,
      ({ name, status, change, message, file, line, flakiness }) => ({
        name,
        status,
        change,
        message,
        file,
        line,
        flakiness
      })
    ),
    files: each(
      ({ details }) => details.files,
      ({ path, covered, total, baseline, uncovered, uncoveredChanged, state, measure }) => ({
        path,
        covered,
        total,
        baseline,
        uncovered,
        uncoveredChanged,
        carried: state === 'carried',
        state,
        measure
      })
    ),
    findings: each(
      ({ details }) => details.findings,
      ({ rule, message, severity, file, line, change, family }) => ({
        rule,
        message,
        severity,
        file,
        line,
        change,
        family
      })
    ),
    mutants: each(
      ({ details }) => details.mutants,
      ({ description, file, line }) => ({ description, file, line })
    ),
    rows: each(
      ({ details }) => details.rows,
      ({ measure, name, value, baseline }) => ({ measure, name, value, baseline })
    )
  }
}
