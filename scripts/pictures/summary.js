// Draws docs/images/summary.png: the examples' report as cmark-gfm and github-markdown-css render it, light and dark.
import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { makeBadge } from 'badge-maker'
import cmark from 'cmark-gfm-js'
import { runAction } from '../../__tests__/support/action.js'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { ROOT, scratch } from '../bench/harness.js'

const github = await StandIn.start(scratch())
const inputs = { config: 'examples/sparkgate.yml', badges: 'shields', record: false }
const { summary } = await runAction({ directory: ROOT, temp: scratch(), serverUrl: github.url, inputs })
github.stop()

// Shields draws its badges with badge-maker, so the picture needs no network.
const html = cmark
  .convertUnsafe(summary)
  .replace(/https:\/\/img\.shields\.io\/badge\/([^"]*)-(\w+)/g, (_, message, color) => {
    const svg = makeBadge({ message: decodeURIComponent(message), color })
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
  })
  .replace('<details><summary>Orphan', '<details open><summary>Orphan')

function frame(theme) {
  const css = readFileSync(
    createRequire(import.meta.url).resolve(`github-markdown-css/github-markdown-${theme}.css`),
    'utf8'
  )
  const page = `<style>${css} body.markdown-body { margin: 0; padding: 20px; font-size: 14px; height: 100vh; overflow: hidden }</style><body class="markdown-body">${html}`
  return `<iframe width="840" height="690" style="border: 0" srcdoc="${page.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`
}

const browser = await launchBrowser()
const page = await browser.newPage({ viewport: { width: 1680, height: 690 } })
await page.setContent(`<body style="margin: 0; display: flex">${frame('light')}${frame('dark')}`)
mkdirSync(path.join(ROOT, 'docs/images'), { recursive: true })
await page.screenshot({ path: path.join(ROOT, 'docs/images/summary.png') })
await browser.close()
