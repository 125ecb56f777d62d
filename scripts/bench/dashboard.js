// The dashboard of 10,000 runs of 20 measures: what its front page loads, and how soon its pages are ready.
import { statSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { exportOf, longSeries } from '../../__tests__/support/histories.js'
import { CLI, medians, scratch } from './harness.js'

const ROUNDS = 5

/** The median time from the start of navigation to the canary, each time with an empty cache, and the bytes loaded. */
async function visit(browser, file, canary) {
  const times = []
  let bytes
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage()
    bytes = 0
    page.on('request', request => (bytes += statSync(new URL(request.url())).size))
    await page.goto(pathToFileURL(file).href)
    const time = await page.waitForFunction(`document.querySelector('${canary}') && performance.now()`)
    times.push(await time.jsonValue())
    await page.close()
  }
  return { ms: Math.round(times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)]), kb: Math.round(bytes / 1000) }
}

export default async function dashboard() {
  const cwd = scratch({ 'history.json': exportOf(longSeries(10_000)) })
  medians([{ args: [CLI, 'history', 'import', 'history.json'], cwd }], 1)
  const [written] = medians([{ args: [CLI, 'dashboard', '--out', 'site'], cwd, memory: true }], 3)
  const browser = await launchBrowser()
  try {
    const front = await visit(browser, path.join(cwd, 'site/index.html'), '.tile:nth-child(20) .badge')
    const one = await visit(browser, path.join(cwd, 'site/suites/default/main/measures/module-0.html'), '.run .badge')
    const line = (work, figure, target = '', isMet = true) => ({
      cells: [`Dashboard of 10,000 runs: ${work}`, figure, '', '', target],
      isMet
    })
    return [
      line('front page, loaded', `${front.kb} KB`, '300 KB', front.kb < 300),
      line('front page, ready', `${front.ms} ms`, '1 s', front.ms < 1000),
      line("a measure's page", `${one.ms} ms, ${one.kb} KB`),
      line('writing it', `${(written.ms / 1000).toFixed(2)} s, ${Math.round(written.mb)} MB`)
    ]
  } finally {
    await browser.close()
  }
}
