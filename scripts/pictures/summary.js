// Draws docs/images/summary.png: a pull request's comment as cmark-gfm and github-markdown-css render it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { makeBadge } from 'badge-maker'
import cmark from 'cmark-gfm-js'
import { globSync } from 'tinyglobby'
import { runAction } from '../../__tests__/support/action.js'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { commitTree } from '../../__tests__/support/commits.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { ROOT, scratch } from '../bench/harness.js'

const IS_REPORT = /^(?:coverage\/|junit\.xml)/
const HEIGHT = 860
const github = await StandIn.start(scratch())
const repository = { id: 1, default_branch: 'main' }
const measures = 'coverage.lines: { green: 80, tolerance: 0.5 }'

/** The Jest project of the tests, with these changes laid over it. */
function filesOf(...changes) {
  const entries = ['base', ...changes].flatMap(name => {
    const cwd = path.join(ROOT, '__tests__/projects/jest', name)
    return globSync(['**', '!pages'], { cwd }).map(file => [file, readFileSync(path.join(cwd, file), 'utf8')])
  })
  return Object.fromEntries(entries)
}

function commit(ref, files, parents) {
  const sources = Object.entries(files).filter(([name]) => !IS_REPORT.test(name))
  return commitTree(github.origin.folder, ref, Object.fromEntries(sources), parents)
}

let runId = 0
function step(files, options) {
  const directory = scratch()
  github.origin.checkOut(options.sha, directory)
  mkdirSync(path.join(directory, 'coverage'))
  for (const name of Object.keys(files).filter(one => IS_REPORT.test(one)))
    writeFileSync(path.join(directory, name), files[name])
  const inputs = { measures, badges: 'shields' }
  return runAction({ directory, temp: scratch(), serverUrl: github.url, runId: ++runId, inputs, ...options })
}

let tip
for (const changes of [['pr-untested'], ['pr-untested'], ['pr-dead-code'], ['pr-dead-code'], [], []]) {
  tip = commit('refs/heads/main', filesOf(...changes), tip ? [tip] : [])
  await step(filesOf(...changes), { sha: tip, payload: { repository } })
}
const files = filesOf('pr-untested', 'pr-broken')
const head = commit('refs/pull/1/head', files, [tip])
const pull = { number: 1, labels: [], head: { sha: head, repo: repository }, base: { ref: 'main', sha: tip } }
github.pulls.push(pull)
const sha = commit('refs/pull/1/merge', files, [tip, head])
await step(files, { event: 'pull_request', sha, ref: 'refs/pull/1/merge', payload: { repository, pull_request: pull } })
github.stop()

// Shields draws its badges with badge-maker, so the picture needs no network.
const html = cmark
  .convertUnsafe(github.comments[0].body)
  .replace(/https:\/\/img\.shields\.io\/badge\/([^"]*)-(\w+)/g, (_, message, color) => {
    const svg = makeBadge({ message: decodeURIComponent(message), color })
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
  })

function frame(theme, width) {
  const css = readFileSync(
    createRequire(import.meta.url).resolve(`github-markdown-css/github-markdown-${theme}.css`),
    'utf8'
  )
  const page = `<style>${css} body.markdown-body { margin: 0; padding: 16px; font-size: 14px; height: 100vh; overflow: hidden }</style><body class="markdown-body">${html}`
  return `<iframe width="${width}" height="${HEIGHT}" style="border: 0" srcdoc="${page.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`
}

const browser = await launchBrowser()
const page = await browser.newPage({ viewport: { width: 860 + 375, height: HEIGHT } })
await page.setContent(`<body style="margin: 0; display: flex">${frame('light', 860)}${frame('dark', 375)}`)
await page.screenshot({ path: path.join(ROOT, 'docs/images/summary.png') })
await browser.close()
