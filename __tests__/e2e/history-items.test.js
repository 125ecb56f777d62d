import { existsSync, readdirSync } from 'node:fs'
import { measure, sparkgate } from '../support/run.js'
import { must } from '../support/site.js'
import { workspace } from '../support/workspace.js'

const JUNIT =
  '<testsuite><testcase classname="tax" name="adds, &quot;VAT&quot;"><failure/></testcase><testcase classname="tax" name="rounds"/></testsuite>'
const history = async (space, ...args) => (await must(space, 'history', ...args)).stdout

async function recorded() {
  const space = workspace({ 'junit.xml': JUNIT })
  await measure(space, ['junit.xml', '--record'])
  return space
}

/** What the next run says of the failing test: `known` only if the baseline has its items. */
async function changeIn(space, args = ['junit.xml']) {
  return (await measure(space, args)).result.details.tests.find(({ status }) => status === 'failed').change
}

const itemFilesIn = space =>
  existsSync(space.at('.sparkgate'))
    ? readdirSync(space.at('.sparkgate'), { recursive: true }).filter(name => /items.+jsonl$/.test(name))
    : []

test.each(['json', 'csv'])(
  'an export as %s keeps them, also into another branch or a history that lacks them',
  async format => {
    const source = await recorded()
    const [whole, bare] = [
      await history(source, 'export', '--format', format),
      await history(source, 'export', '--format', format, '--no-items')
    ]
    expect(bare).not.toContain('rounds')
    const space = workspace({ 'junit.xml': JUNIT, whole, bare })
    await history(space, 'import', 'bare', '--branch', 'next')
    expect(await history(space, 'import', 'whole', '--branch', 'next')).toContain('gains the items of 1 run')
    expect(await changeIn(space, ['junit.xml', '--branch', 'next'])).toBe('known')
    expect(await history(space, 'import', 'whole', '--branch', 'next')).toContain('Nothing to change')
  }
)

test('they follow a suite to its new name, and go when it is pruned', async () => {
  const space = await recorded()
  await history(space, 'rename', 'default', 'unit', '--yes')
  expect(await changeIn(space, ['junit.xml', '--suite', 'unit'])).toBe('known')
  expect(itemFilesIn(space).filter(name => name.includes('default'))).toEqual([])
  await history(space, 'prune', '--older-than', '0d', '--yes')
  expect(itemFilesIn(space)).toEqual([])
})

test('they follow a measure to the ids of a named report, and stay for the measures that are left', async () => {
  const space = await recorded()
  space.write({ 'named.yml': 'reports: [{ files: junit.xml, name: api }]' })
  await history(space, 'rename', 'tests.failed', 'api/tests.failed', '--yes')
  expect([await changeIn(space, ['--config', 'named.yml']), await changeIn(space)]).toEqual(['known', 'known'])
  await history(space, 'prune', '--measure', 'api/tests.failed', '--yes')
  expect(await history(space, 'export')).not.toContain('api/')
  expect(await changeIn(space)).toBe('known')
})

test.each([
  ['a name that leaves its folder', item => ({ ...item, file: `../../${item.file}` }), 'a name that no export gives'],
  ['damage', item => ({ ...item, text: item.text.slice(0, -5) }), 'not whole JSON']
])('an export with %s in its items is refused', async (_, change, message) => {
  const exported = JSON.parse(await history(await recorded(), 'export'))
  exported.series[0].items = exported.series[0].items.map(change)
  const space = workspace({ 'export.json': JSON.stringify(exported) })
  expect(await sparkgate(space, ['history', 'import', 'export.json'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message)
  })
  expect(itemFilesIn(space)).toEqual([])
})
