import { localProject } from '../support/local.js'

const REPORT = { 'lcov.info': 'SF:a.js\nDA:1,1\nDA:2,0\nend_of_record\n' }

test.each([
  ['{ min: 80 }', 2, 'Write `green: 80`'],
  ['80', 2, 'Write `coverage.lines: { green: 80 }`'],
  ['{ green:80 }', 2, 'A colon and a space must follow the key'],
  ['{ tolerance: 0,5 }', 2, 'Write `tolerance: 0.5`'],
  ['{ green: 0.8 }', 0, 'means 0.8% here']
])('coverage.lines: %s gets its own hint', async (rule, code, hint) => {
  const outcome = await localProject(`measures:\n  coverage.lines: ${rule}`).run(REPORT)
  expect(outcome).toMatchObject({ code, stderr: expect.stringContaining(hint) })
})

test('an empty config file gets a warning', async () => {
  expect(await localProject('').run(REPORT)).toMatchObject({ code: 0, stderr: expect.stringContaining('is empty') })
})
