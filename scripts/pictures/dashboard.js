// Draws docs/images/dashboard.png: the examples' front page in light, and a measure's page in dark.
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { CLI, ROOT, scratch } from '../bench/harness.js'

const [WIDTH, HEIGHT] = [900, 846]

const site = scratch()
const flags = ['--config', 'examples/sparkgate.yml', '--history-dir', scratch(), '--branch', 'main', '--out', site]
execFileSync(process.execPath, [CLI, 'dashboard', ...flags], { cwd: ROOT, stdio: 'pipe' })

const browser = await launchBrowser()

async function half(file, colorScheme, prepare) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT }, colorScheme })
  await page.goto(pathToFileURL(path.join(site, file)).href)
  await prepare(page)
  return `<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`
}

const front = await half('index.html', 'light', page => page.locator('.chevron').nth(1).dispatchEvent('click'))
const one = await half('suites/default/main/measures/orphans.html', 'dark', page =>
  page.locator('.run').first().waitFor()
)
const both = await browser.newPage({ viewport: { width: 2 * WIDTH, height: HEIGHT } })
await both.setContent(`<body style="margin: 0; display: flex">${front}${one}`)
mkdirSync(path.join(ROOT, 'docs/images'), { recursive: true })
await both.screenshot({ path: path.join(ROOT, 'docs/images/dashboard.png') })
await browser.close()
