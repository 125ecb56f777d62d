import { exportOf, SERVER, seriesOf, shaOf } from '../support/histories.js'
import { sparkgate } from '../support/run.js'
import { measureFile, must, textsOf, useBrowser } from '../support/site.js'
import { workspace } from '../support/workspace.js'

const open = useBrowser()

describe('timings', () => {
  const rules = { better: 'lower', tolerances: [{ kind: 'relative', percent: 10 }] }
  const timing = (id, level) => ({
    ...{ id, unit: 'ms', rules, value: at => level(at) + (at % 3) },
    color: at => (level(at) > level(at - 1) ? 'red' : 'green')
  })
  const slower = at => (at < 40 ? 100 : 150)
  const measures = [
    timing('parse', at => slower(at) + (at < 20 ? 0 : 30)),
    timing('sort', slower),
    timing('copy', slower)
  ]
  // A year passes before the last run.
  const run = at => at === 59 && { time: '2026-03-01T09:30:00.000Z' }
  let space
  beforeAll(async () => {
    space = workspace({ 'history.json': exportOf(seriesOf({ count: 60, measures, run })) })
    await must(space, 'history', 'import', 'history.json')
    await must(space, 'dashboard', '--out', 'site')
  })

  test('a lasting shift has its size and commits, and one of the whole suite is called that', async () => {
    const page = await open(measureFile(space, 'parse'))
    expect(await textsOf(page.locator('#shifts li'))).toEqual([
      expect.stringMatching(
        /^2025-02-10 ▲ 38\.2% worse from 131 ms to 181 ms between .* A shift of the whole suite: 3 measures/
      ),
      expect.stringMatching(/^2025-01-21 ▲ 29\.7% worse from 101 ms to 131 ms between \w{7} and \w{7}$/)
    ])
    expect(await page.locator('#shifts a').first().getAttribute('href')).toBe(
      `${SERVER}/compare/${shaOf(39)}...${shaOf(40)}`
    )
  })

  test('a red point says why, and jitter is not worse', async () => {
    const page = await open(measureFile(space, 'sort'))
    expect(await textsOf(page.locator('.heading .change'))).toEqual(['▲ 0.66%'])
    await page.locator('#chart').press('Home')
    for (let jump = 0; jump < 4; jump++) await page.locator('#chart').press('PageUp')
    expect(await textsOf(page.locator('#why'))).toEqual([
      'Since the point before: ▲ 51%. It is red: the tolerance allowed at most 110 ms. A lasting shift starts here.'
    ])
  })

  test('by run, a long gap takes one step', async () => {
    const page = await open(measureFile(space, 'sort'))
    const lastStep = async () => {
      const at = async key => (await page.locator('#chart').press(key), (await page.locator('.marker').boundingBox()).x)
      return (await at('End')) - (await at('ArrowLeft'))
    }
    expect(await lastStep()).toBeGreaterThan(500)
    await page.locator('#by-run').click()
    expect(await lastStep()).toBeLessThan(30)
  })
})

describe('items', () => {
  const testcase = (name, fails) => `<testcase classname="shop" name="${name}">${fails ? '<failure/>' : ''}</testcase>`
  const file = (name, covered, total) =>
    `SF:${name}\n${Array.from({ length: total }, (_, at) => `DA:${at + 1},${at < covered ? 1 : 0}\n`).join('')}end_of_record\n`
  let space
  beforeAll(async () => {
    space = workspace()
    for (let at = 0; at < 5; at++) {
      space.write({
        'junit.xml': `<testsuite>${testcase('syncs', at % 2)}${testcase('&lt;b&gt;ships', at === 4)}${testcase('adds', at === 1)}</testsuite>`,
        'lcov.info': file('a.js', at < 4 ? 10 : 4, 10) + file('b.js', 1, 4) + file('c.js', 2, 2)
      })
      await sparkgate(space, ['--record'])
    }
    await must(space, 'dashboard', '--out', 'site')
  })

  test('the front page lists the failing and the flaky tests', async () => {
    const page = await open(space.at('site/index.html'))
    expect(await textsOf(page.locator('#tests li'))).toEqual([
      expect.stringMatching(/^failing.*<b>ships.*failed 1 of the last 5 runs$/),
      expect.stringMatching(/^flaky.*syncs.*failed 2 of the last 5 runs$/)
    ])
  })

  test("a coverage page sorts the newest run's files, and shows what moved at a point", async () => {
    const page = await open(measureFile(space, 'coverage.lines'))
    const names = () => textsOf(page.locator('#files td:first-child'))
    expect([await names(), await textsOf(page.locator('#why li'))]).toEqual([
      ['a.js', 'b.js', 'c.js'],
      ['a.js 10 of 10 → 4 of 10']
    ])
    await page.getByRole('button', { name: 'Covered' }).click()
    expect(await names()).toEqual(['b.js', 'a.js', 'c.js'])
    await page.getByRole('button', { name: 'Covered' }).click()
    expect(await names()).toEqual(['c.js', 'a.js', 'b.js'])
  })
})
