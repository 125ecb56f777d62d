import fc from 'fast-check'
import { readReports } from '../../src/formats/collect/reports.js'
import { workspace } from '../support/workspace.js'
import { digest, named } from './support.js'

const PIECES = [
  '',
  '"',
  '\\',
  '\\x',
  '{',
  '}',
  '[',
  ']',
  ',',
  '<',
  '>',
  '</script>',
  '<![CDATA[',
  'null',
  '-1',
  '1e999',
  '.5',
  '"__proto__":',
  '\0',
  '&quot;'
]

/** A report is one text, or files by path of which the first is named. */
const filesOf = report => (typeof report === 'string' ? { page: report } : report)

function read(files) {
  return readReports([named(Object.keys(files)[0])], workspace(files).directory)
}

export async function expectValuesOrOurError(report) {
  const { measures, notes } = await read(filesOf(report))
  expect(measures.length).toBeGreaterThan(0)
  expect(notes.map(({ text, detail }) => `${text} ${detail}`).join()).not.toMatch(/unexpected error occurred/)
  for (const { value, error } of measures) {
    if (error) expect(`${error.message} ${error.detail}`).not.toMatch(/unexpected error occurred/)
    else expect(Number.isFinite(value)).toBe(true)
  }
}

function withOneChanged(report, which, change) {
  const entries = Object.entries(filesOf(report))
  const [name, content] = entries[which % entries.length]
  const text = Buffer.from(content).toString('latin1')
  return { ...filesOf(report), [name]: Buffer.from(change(text), 'latin1') }
}

/** Damages and cuts sound reports. `endless` ones are of formats that cannot tell where they should end. */
export function fuzz(reports, { endless = [], runsEach = 25 } = {}) {
  test('damaged text gives values or an error of our own', async () => {
    const all = [...reports, ...endless]
    const edit = fc.record({ at: fc.nat(), length: fc.nat(12), piece: fc.constantFrom(...PIECES) })
    const apply = (text, { at, length, piece }) =>
      text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length)
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...all),
        fc.nat(),
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        (report, which, edits) =>
          expectValuesOrOurError(withOneChanged(report, which, text => edits.reduce(apply, text)))
      ),
      { seed: 4, numRuns: runsEach * all.length }
    )
  })

  test.each(reports.map((report, at) => [at, report]))(
    'report %i, cut off anywhere, gives an error or all its right values',
    async (_, report) => {
      const whole = digest(await read(filesOf(report)))
      expect(whole.errors).toEqual({})
      await fc.assert(
        fc.asyncProperty(fc.nat(), fc.nat(), async (which, length) => {
          const { values, errors } = digest(
            await read(withOneChanged(report, which, text => text.slice(0, length % text.length)))
          )
          expect(values).toEqual(Object.keys(errors).length > 0 ? {} : whole.values)
        }),
        { seed: 4, numRuns: runsEach }
      )
    }
  )
}
