import { execFileSync } from 'node:child_process'
import { measure } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const CAPPED = { env: { NODE_OPTIONS: '--max-old-space-size=256' }, timeout: 120_000 }
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
const measures = count => `measures:\n${lines(count, index => `  m${index}: { files: a.html, select: b }`)}`

test.each([
  ['more than 1 MB', `# ${'x'.repeat(1e6)}`, /larger than the limit of 1 MB/],
  [
    'aliases that multiply',
    `a0: &a0 [x, x]\n${lines(40, index => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`)}`,
    /its aliases make the config larger/
  ],
  ['an alias of itself', 'measures: &a { m: *a }', /taken for a YAML alias/],
  ['deep brackets', `title: ${'[ '.repeat(200_000)}`, /nested deeper than 50 levels/],
  ['deep mappings', `title: ${'{a: '.repeat(200_000)}`, /nested deeper than 50 levels/],
  ['deep indentation', lines(1300, index => `${' '.repeat(index)}a:`), /nested deeper than 50 levels/],
  ['5,001 measures', measures(5001), /5001, more than the limit of 5000/]
])('a config with %s is refused under a cap on memory and time', async (_, text, message) => {
  const run = await measure(workspace({ 'sparkgate.yml': text }), [], CAPPED)
  expect([run.code, run.stderr]).toEqual([2, expect.stringMatching(message)])
})

test('5,000 measures are read, recorded and compared', async () => {
  const space = workspace({ 'sparkgate.yml': measures(5000), 'a.html': '<b>1</b>' })
  await measure(space, ['--record'], CAPPED)
  const { code, result } = await measure(space, [], CAPPED)
  expect([code, result.measures.filter(({ delta }) => delta === 0).length]).toEqual([0, 5000])
})

test('a config that is a pipe is refused, not waited for', async () => {
  const space = workspace()
  execFileSync('mkfifo', [space.at('sparkgate.yml')])
  expect((await measure(space, [], CAPPED)).stderr).toMatch(/a device or a pipe/)
})
