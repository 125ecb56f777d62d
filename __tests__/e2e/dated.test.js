import { readdirSync, rmSync } from 'node:fs'
import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const pages = values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`runs/${name}.html`, `<b>${value}</b>`]))
const config = (keys = '', top = '') => ({
  'sparkgate.yml': `${top}\nmeasures:\n  m: { files: runs/*.html, dated: true, select: b, ${keys} }`
})
const days = count =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `a ${new Date(Date.UTC(2026, 0, index + 1)).toISOString().slice(0, 10)}`,
      index
    ])
  )
const storedPoints = space =>
  readdirSync(space.at('.sparkgate/series/default/main/points/m')).flatMap(month =>
    space.read(`.sparkgate/series/default/main/points/m/${month}`).trim().split('\n').slice(1)
  )

test('each file is a point, and reruns are stepped under their name', async () => {
  const space = workspace({
    ...pages({ 'Checks 1 Jan 2026': 7, 'Checks 2 Jan 2026 - 9.00am': 3, 'Checks 2 Jan 2026 - 1.00pm': 0 }),
    ...config('green: 0, orange: 5', 'working-set: 2')
  })
  expect((await measure(space)).measures.m).toMatchObject({
    value: 0,
    baseline: 3,
    history: [7, 3, 0],
    files: [
      { date: '2026-01-02', time: '13:00', sequence: 0, value: 0 },
      { time: '09:00', sequence: 1 },
      { time: null, sequence: 0 }
    ]
  })
  const { stdout } = await sparkgate(space, ['--format', 'markdown'])
  expect(stdout).toMatch(
    /\| Checks 2 Jan 2026 \| 13:00 \| 🟢 0 \|\n\| &emsp;↳ \| 09:00 \| 🟠 3 \|\n\n<details><summary>older runs[^]*Checks 1 Jan 2026 \| {2}\| 🔴 7/
  )
})

test('with combine a day is the newest run of each type, and a missing type is named', async () => {
  const space = workspace({
    ...pages({
      'a 2026-01-01': 1,
      'b 2026-01-01': 2,
      'a 2026-01-02 0900': 50,
      'a 2026-01-02 1000': 0,
      'b 2026-01-02': 4
    }),
    ...config('combine: sum')
  })
  expect((await measure(space)).measures.m.history).toEqual([3, 4])
  space.write(pages({ 'a 2026-01-03': 0 }))
  expect((await measure(space)).stderr).toContain('2026-01-03 has no run of b, which 2026-01-02 had')
})

test('only the files that are needed are opened, and the rest are counted', async () => {
  const space = workspace({ ...pages({ ...days(40), 'a 2025-01-01': 'broken' }), ...config() })
  const run = await measure(space)
  expect([run.stderr, run.measures.m.files.length, run.measures.m.history.at(0)]).toEqual(['', 10, 30])
  expect((await sparkgate(space, ['--format', 'markdown'])).stdout).toContain('31 older runs are not listed')
  space.write(config('better: lower, tolerance: noise'))
  expect((await measure(space)).measures.m.files).toHaveLength(31)
})

test('each of many files is read, also one that another measure names', async () => {
  const other = '  last: { files: [runs/a 2026-05-30.html, runs/*-05-30.html], select: b }'
  const space = workspace({ ...pages(days(150)), 'sparkgate.yml': `${config()['sparkgate.yml']}\n${other}` })
  expect((await measure(space, ['--record'])).values).toEqual({ m: 149, last: 149 })
  expect(storedPoints(space)).toHaveLength(150)
})

test('points are stored once, and outlive their files', async () => {
  const space = workspace({ ...pages(days(40)), ...config('better: lower, tolerance: 1') })
  await sparkgate(space, ['--record'])
  space.write(pages({ 'a 2026-01-01': 'not read again' }))
  expect((await sparkgate(space, ['--record'])).stderr).toBe('')
  expect(storedPoints(space)).toHaveLength(40)
  rmSync(space.at('runs'), { recursive: true })
  space.write(pages({ 'a 2026-03-01': 45 }))
  const run = await measure(space, ['--record'])
  expect([run.code, run.measures.m.history.slice(-3), storedPoints(space).length]).toEqual([1, [38, 39, 45], 41])
})

test('a stored point that is later than the files never stands in for them', async () => {
  const space = workspace({
    ...pages({
      'a 2026-01-01': 1,
      'a 2026-01-02 0900': 9,
      'a 2026-01-02 1000': 0,
      'b 2026-01-02': 2,
      'a 2026-01-03': 0
    }),
    ...config('combine: sum')
  })
  await sparkgate(space, ['--record'])
  for (const name of ['a 2026-01-02 1000', 'b 2026-01-02', 'a 2026-01-03']) rmSync(space.at(`runs/${name}.html`))
  expect((await measure(space)).measures.m.history).toEqual([1, 11])
})

test('a broken older file is a warning, unless it is the newest or a tolerance needs it', async () => {
  const space = workspace({ ...pages({ 'a 2026-01-01': 1, 'a 2026-01-02': 'none', 'a 2026-01-03': 3 }), ...config() })
  expect(await measure(space)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: .*a 2026-01-02/),
    measures: { m: { history: [1, 3] } }
  })
  space.write(config('better: lower, tolerance: 5'))
  expect(await measure(space)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('the baseline cannot be read')
  })
  space.write({ ...pages({ 'a 2026-01-04': 'none' }), ...config() })
  expect(await measure(space)).toMatchObject({ code: 2, values: { m: null } })
})

test("times stay as written in any zone and locale of the runner's", async () => {
  const space = workspace({ ...pages({ 'I 2026-03-29 0230': '1,5 s', 'i 2026-03-29 2359': '1234,5 s' }), ...config() })
  const outputs = await Promise.all(
    [
      { TZ: 'UTC', LC_ALL: 'C' },
      { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' }
    ].map(env => sparkgate(space, [], { env }))
  )
  expect(outputs[0].stdout).toMatch(/23:59 .*1,234.50 s\n.*↳ +02:30/)
  expect(outputs[1].stdout).toBe(outputs[0].stdout)
})

test('a file dated in the future gets a warning', async () => {
  const config = "measures:\n  faults: { files: 'run *.html', dated: true, label: Faults }"
  const pages = { 'run 2025-03-01.html': '<p>Faults: 9</p>', 'run 2095-03-01.html': '<p>Faults: 0</p>' }
  const { stderr } = await measure(workspace({ ...pages, 'sparkgate.yml': config }))
  expect(stderr).toMatch(/dated in the future.*2095-03-01/)
})
