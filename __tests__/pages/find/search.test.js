import { parse } from 'yaml'
import { findOn, table } from './support.js'

const refusal = (...args) => findOn(...args).catch(({ message, detail }) => ({ message, detail }))

describe('of several places, the config reads', () => {
  test('the total before a row', async () => {
    const { keys } = await findOn(table(['File', 'Bugs'], ['a.js', 4], ['Total', 4]), '4')
    expect(keys).toEqual({ row: 'Total', column: 'Bugs' })
  })

  test('the one that is printed as typed', async () => {
    const page = '<p>Files: 85</p><p>Score: 85.0%</p><p>Done: 85%</p>'
    expect((await findOn(page, '85%')).keys).toEqual({ label: 'Done', unit: '%' })
    expect((await findOn(page, '85')).keys).toEqual({ label: 'Files' })
  })

  test('one in sight before an attribute or a hidden one', async () => {
    const { keys } = await findOn('<i data-size="4"></i><p hidden>Old: 4</p><p>New: 4</p>', '4')
    expect(keys).toEqual({ label: 'New' })
  })

  test('the summary after thousands of zeros, and counts the rest', async () => {
    const rows = Array.from({ length: 1500 }, (_, index) => [`file${index}.js`, 0, 0])
    const { keys, text } = await findOn(`${table(['File', 'Bugs', 'Notes'], ...rows)}<p>Blockers: 0</p>`, '0')
    expect(keys).toEqual({ label: 'Blockers' })
    expect(text).toContain('It stands in 2992 more places.')
  })
})

test('each other place is a comment that reads that place once its marks are taken off', async () => {
  const { text } = await findOn(table(['File', 'Bugs', 'Notes'], ['a: #b', 4, 4], ['true', 4, 5]), '4')
  const others = text.split('\n#\n').slice(1)
  expect(others.map(comment => parse(comment.replace(/^#/gm, '')))).toEqual([
    { row: 'a: #b', column: 'Notes' },
    { row: 'true', column: 'Bugs' }
  ])
})

test('a reading that counts places says so', async () => {
  expect((await findOn('[5, 6, 7]', '6', 'data.json')).text).toContain('by position')
  expect((await findOn('{"n": 6}', '6', 'data.json')).text).not.toContain('by position')
})

test('a word on the next line is no unit, whatever ends the line', async () => {
  expect((await findOn('a: 5\rb: 6\r', '5', 'out.txt')).keys.unit).toBeUndefined()
})

test('control characters of a page do not reach the terminal', async () => {
  const { text, read } = await findOn('a\x07b\u2028c\x85: 4\nd\x9be: 4\n', '4', 'out.txt')
  expect(text).not.toMatch(/[^\P{C}\n]|\u2028/u)
  expect(await read('a\x07b\u2028c\x85: 5\nd\x9be: 6\n')).toBe(5)
})

describe('it refuses', () => {
  test('a number that is not there, and names the nearest in the detail only', async () => {
    const { message, detail } = await refusal('<p>Lines: 84.95%</p><p>Files: 3</p><p>Rows: 90</p>', '85')
    expect(message).toMatch(/^"85" is not on the page\./)
    expect(message).not.toContain('84.95')
    expect(detail).toBe('The nearest figures on it are "84.95%", "90", "3".')
  })

  test.each([
    ['a part of a larger number', '<p>Rows: 1,234</p>', '234'],
    ['a part of a date', '<p>Made on 14 March 2025</p>', '14'],
    ['the wrong sign', '<p>Drift: -3</p>', '3'],
    ['another unit', '<p>Took 3 s</p>', '3 ms'],
    ['layout', '<style>p { width: 40px }</style><table width="40"></table>', '40']
  ])('%s', async (_, page, typed) => {
    expect((await refusal(page, typed)).message).toContain('is not on the page')
  })

  test.each(['many', '12/14', '1.2.3', ''])('"%s" for a number', async typed => {
    expect((await refusal('<p>12/14</p>', typed)).message).toContain('is not one number')
  })

  test('JSON that is cut off', async () => {
    expect((await refusal('{"a": 4, "b', '4', 'data.json')).message).toContain('not valid JSON')
  })
})
