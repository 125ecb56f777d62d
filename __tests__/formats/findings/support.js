import { readPage } from '../support.js'

export const problem = (more = {}) => ({ file: 'src/a.js', line: 3, rule: 'eqeqeq', message: 'Use ===', ...more })

/** Each finding of a reading as its rule, severity, file, line and message. */
export const fieldsOf = ({ items }) =>
  items.map(({ rule, severity, file, line, message }) => [rule, severity, file, line, message])

/** Each case is a name, a report, and the fields of all its findings. */
export function listings(list) {
  test.each(list)('%s', async (_, report, wanted) => {
    const reading = await readPage(report)
    expect([fieldsOf(reading), reading.errors, reading.notes]).toEqual([wanted, {}, ''])
  })
}
