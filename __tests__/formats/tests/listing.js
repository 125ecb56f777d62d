import { named, readFolder } from '../support.js'

/** Reads one text, or files by path of which the first is named. */
export function readFirst(report) {
  const files = typeof report === 'string' ? { page: report } : report
  return readFolder(files, [named(Object.keys(files)[0])])
}

/** Each test on one line, as `failed tax › adds: not 19 @ tax.js:3`. */
export const asLines = items =>
  items.map(({ status, name, message, file, line }) => {
    const place = file && status !== 'skipped' ? ` @ ${[file, line].filter(Boolean).join(':')}` : ''
    return `${status} ${name}${message ? `: ${message}` : ''}${place}`
  })

/** Passes are kept in no order of the report's. */
function passesLast(lines) {
  const isPass = line => line.startsWith('passed ')
  return [...lines.filter(line => !isPass(line)), ...lines.filter(isPass).sort()]
}

/** Each case is a name, a report, and either a pattern for its error, or all its values and perhaps all its tests. */
export function reportCases(list) {
  test.each(list.map(([name, report, wanted, tests = null]) => [name, report, wanted, tests]))(
    '%s',
    async (_, report, wanted, tests) => {
      const { values, errors, items, notes } = await readFirst(report)
      if (wanted instanceof RegExp) {
        expect([values, ...Object.values(errors)]).toEqual([{}, expect.stringMatching(wanted)])
        return
      }
      expect({ values, errors }).toEqual({ values: wanted, errors: {} })
      expect(notes).not.toMatch(/Only the totals/)
      if (tests) expect(passesLast(asLines(items))).toEqual(passesLast(tests))
    }
  )
}

/** Discovery finds exactly one report among `files`, and has nothing else to say. */
export async function expectOneFound(files, wanted) {
  const { values, errors, notes } = await readFolder(files)
  expect({ values, errors }).toEqual({ values: wanted, errors: {} })
  expect(notes).toMatch(/^Found reports of [^(\n]+ \([^,\s]+\)\.$/)
}
