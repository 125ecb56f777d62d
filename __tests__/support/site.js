import { pathToFileURL } from 'node:url'
import { launchBrowser } from './browser.js'
import { exportOf, seriesOf, shaOf } from './histories.js'
import { sparkgate } from './run.js'
import { workspace } from './workspace.js'

export const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true }

/** Runs the command line, which must succeed. */
export async function must(space, ...args) {
  const outcome = await sparkgate(space, args)
  if (outcome.code !== 0) throw new Error(`sparkgate ${args.join(' ')}: ${outcome.stderr}`)
  return outcome
}

/** Gives `open(address, options)`. No page may raise an error or ask for anything but the site's own files. */
export function useBrowser() {
  let browser
  const [pages, faults] = [[], []]
  beforeAll(async () => (browser = await launchBrowser()), 900_000)
  afterEach(async () => {
    await Promise.all(pages.splice(0).map(page => page.close()))
    expect(faults.splice(0)).toEqual([])
  })
  afterAll(() => browser?.close())
  return async (address, options) => {
    const url = address.startsWith('http') ? address : pathToFileURL(address).href
    const page = await browser.newPage({ viewport: { width: 1200, height: 1400 }, ...options })
    pages.push(page)
    page.on('pageerror', error => faults.push(error.message))
    page.on(
      'request',
      request => /^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url())
    )
    await page.goto(url)
    await ready(page)
    return page
  }
}

/** The canary is the last badge: of the tiles on a front page, and of the runs, which follow the chart, on a measure's. */
export const ready = page => page.locator('.tile .badge, .run .badge').last().waitFor({ state: 'attached' })

export const textsOf = async locator => (await locator.allTextContents()).map(text => text.replace(/\s+/g, ' ').trim())

const COVERAGE = {
  id: 'coverage.lines',
  title: 'Line coverage',
  icon: '🧪',
  narrative: 'Lines that the tests run.\n\nGenerated code is left out.',
  link: 'https://wiki.example/coverage',
  unit: '%',
  rules: { better: 'higher', green: 80, orange: 70 },
  value: at => 60 + at / 10,
  color: at => (at >= 200 ? 'green' : at >= 100 ? 'orange' : 'red')
}
const TIME = { id: 'build', title: 'Durée du build', unit: 'ms', scaled: true, value: at => 1500 + at * 10 }
const FAILED = {
  id: 'tests.failed',
  title: 'Failed tests',
  rules: { better: 'lower', green: 0 },
  value: at => at % 2,
  color: at => (at % 2 ? 'red' : 'green')
}
const OPTIONAL = { id: 'optional', title: 'Optional', value: () => null, color: () => 'grey' }
const FORMER = { id: 'former', title: 'Former', value: at => (at < 3 ? at : undefined) }

/** A site of three series. The first has 250 runs, of which the last is a re-run of the one before. */
export async function siteOfRuns() {
  const rerun = at => at === 249 && { id: '1248', commit: shaOf(248), attempt: 2, time: '2025-09-06T11:00:00.000Z' }
  const history = exportOf(
    seriesOf({ count: 250, measures: [COVERAGE, TIME, FAILED, OPTIONAL, FORMER], run: rerun }),
    seriesOf({ branch: 'release/1', count: 3, measures: [COVERAGE] }),
    seriesOf({ suite: 'browser', count: 1, measures: [TIME] })
  )
  const space = workspace({ 'history.json': history, 'sparkgate.yml': 'title: Nightly checks' })
  await must(space, 'history', 'import', 'history.json')
  await must(space, 'dashboard', '--out', 'site', '--include-pages')
  return space
}

const report = orphans => `<!doctype html><html lang="en"><title>Checks</title><link rel="stylesheet" href="look.css">
  <h1>Private report</h1><p>Orphans: <b>${orphans}</b></p><script>document.querySelector('h1').textContent = 'Script ran'</script></html>`

export const DATED_FILES = {
  'sparkgate.yml': `measures:
    orphans: { title: Orphans, files: 'out/*.html', dated: true, select: b, green: 0, orange: 9 }
    total: { title: Total, files: 'out/*.html', dated: true, select: b, combine: sum }`,
  'out/look.css': 'b { color: rgb(1, 2, 3) }',
  'out/Clinics (01 Jun 2016 - 09.00).html': report(40),
  'out/Clinics (02 Jun 2016 - 09.00).html': report(30),
  'out/Wards (02 Jun 2016 - 08.00).html': report(20),
  'out/Clinics (03 Jun 2016 - 10.05).html': report(12),
  'out/Clinics (03 Jun 2016 - 12.10).html': report(1),
  'out/Clinics (03 Jun 2016 - 17.50).html': report(0),
  'out/Wards (03 Jun 2016 - 08.00).html': report(7)
}

export async function siteOfFiles() {
  const space = workspace(DATED_FILES)
  await must(space, 'dashboard', '--out', 'site', '--include-pages')
  return space
}

export const measureFile = (space, name) => space.at(`site/suites/default/main/measures/${name}.html`)
