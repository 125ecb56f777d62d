import { fullName } from '../../src/core/items/tests/merge.js'
import { allTests } from '../../src/core/items/tests/passes.js'
import { readReports } from '../../src/formats/collect/reports.js'
import { workspace } from '../support/workspace.js'

export const named = (files, more = {}) => ({ files: [files].flat(), name: null, format: null, ...more })

/** Reads a folder that holds `files`, by discovery unless `reports` are given. */
export async function readFolder(files, reports = null) {
  return digest(await readReports(reports, workspace(files).directory))
}

const withName = test => ({ ...test, name: fullName(test) })

export function digest({ measures, notes, items }) {
  const byId = (some, pick) => Object.fromEntries(some.map(measure => [measure.id, pick(measure)]))
  return {
    measures: byId(measures, measure => measure),
    values: byId(
      measures.filter(({ error }) => !error),
      ({ value }) => value
    ),
    errors: byId(
      measures.filter(({ error }) => error),
      ({ error }) => error.message
    ),
    /** The items of every report, in order. A test has its full `name` too. */
    items: items.flatMap(({ kind, parts }) =>
      parts.flatMap(part => (kind === 'tests' ? allTests(part.items).map(withName) : (part.items ?? [])))
    ),
    notes: notes.map(({ text }) => text).join('\n')
  }
}

/** The file's name says nothing of its format. */
export const readPage = content => readFolder({ page: content }, [named('page')])

const family = name => values =>
  Object.fromEntries(Object.entries(values).map(([kind, value]) => [`${name}.${kind}`, value]))
export const [coverage, lint, findings, load] = ['coverage', 'lint', 'findings', 'load'].map(family)
export const tests = (passed, failed, skipped, more) =>
  family('tests')({ total: passed + failed + skipped, passed, failed, skipped, ...more })

/** Each case is a name, a page, and all its values or a pattern for its error. */
export function cases(list) {
  test.each(list)('%s', async (_, page, wanted) => {
    const { values, errors } = await readPage(page)
    if (wanted instanceof RegExp)
      expect({ values, errors }).toEqual({ values: {}, errors: { page: expect.stringMatching(wanted) } })
    else expect({ values, errors }).toEqual({ values: wanted, errors: {} })
  })
}
