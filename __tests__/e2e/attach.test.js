import { symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { unzipSync } from 'fflate'
import { runAction } from '../support/action.js'
import { artifactService } from '../support/artifact-service.js'
import { launchBrowser } from '../support/browser.js'
import { workspace } from '../support/workspace.js'

const MEASURES = 'score: { title: Score, files: out/index.html, select: b, better: higher, green: 1 }'
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'
const page = body => `<!doctype html><html><body><p>Score <b>5</b></p>${body}</body></html>`

async function attach(files, { env, inputs, prepare, ...options } = {}) {
  const service = await artifactService(options)
  const space = workspace(files)
  prepare?.(space)
  const run = await runAction({
    directory: space.directory,
    temp: workspace().directory,
    serverUrl: service.origin,
    inputs: { measures: MEASURES, attach: true, 'history-dir': 'history', ...inputs },
    env: { ...service.env, ...env?.(service) }
  })
  service.stop()
  return { ...run, ...service }
}

test('a page goes as one file with its own styles, scripts and images, and works in a browser', async () => {
  const { artifacts, summary, warnings } = await attach({
    'out/index.html': page(
      '<script defer src="js/late.js"></script><link rel="stylesheet" href="css/a.css?v=1"><img src="dot%20one.svg"><script src="js/a.js"></script><i>é</i>'
    ),
    'out/css/a.css': '@import "b.css"; p { background: url(../dot\u0020one.svg) }',
    'out/css/b.css': 'b { color: rgb(1, 2, 3) }',
    'out/js/a.js': 'document.title = "</script>"',
    'out/js/late.js': 'document.querySelector("i").append("!")',
    'out/dot one.svg': DOT
  })
  expect([warnings, artifacts.map(({ name }) => name)]).toEqual([[], [expect.stringMatching(/^report-out-\w+\.html$/)]])
  expect(summary).toMatch(/\[Score\]\(http:\S+\/actions\/runs\/1\/artifacts\/1\)[^]*\[Report\]\(\S+artifacts\/1\)/)

  const browser = await launchBrowser()
  const tab = await browser.newPage()
  await tab.goto(pathToFileURL(workspace({ 'page.html': artifacts[0].bytes }).at('page.html')).href)
  const seen = await tab.evaluate(`({
    title: document.title,
    late: document.querySelector('i').textContent,
    color: getComputedStyle(document.querySelector('b')).color,
    background: getComputedStyle(document.querySelector('p')).backgroundImage.slice(0, 15),
    width: document.querySelector('img').naturalWidth
  })`)
  await browser.close()
  expect(seen).toEqual({
    title: '</script>',
    late: 'é!',
    color: 'rgb(1, 2, 3)',
    background: 'url("data:image',
    width: 7
  })
})

test('nothing outside the folder, hidden or secret is taken along', async () => {
  const scripts = ['../outside.js', 'link.js', '.hidden.js'].map(name => `<script src="${name}"></script>`).join('')
  const { artifacts } = await attach(
    {
      'out/index.html': page(`${scripts}<a href="../outside.js">a</a>hunter2hunter2`),
      'outside.js': 'PRIVATE',
      'out/.hidden.js': 'PRIVATE'
    },
    {
      prepare: space => symlinkSync(space.at('outside.js'), space.at('out/link.js')),
      env: () => ({ DB_PASSWORD: 'hunter2hunter2' })
    }
  )
  expect(artifacts[0].bytes.toString()).toMatch(/Score/)
  expect(artifacts[0].bytes.toString()).not.toMatch(/PRIVATE|hunter2/)
})

test.each([
  ['the pages that it links to', page('<a href="src/a.html#L1">a</a>'), ['a.css', 'index.html', 'src/a.html']],
  [
    'its whole folder where scripts draw it',
    page('<script src="app.js"></script>'),
    ['a.css', 'app.js', 'index.html', 'notes.txt', 'src/a.html']
  ]
])('a report of many files goes as an archive of %s', async (_, index, names) => {
  const { artifacts } = await attach({
    'out/index.html': index,
    'out/src/a.html': page('<link rel="stylesheet" href="../a.css">'),
    ...{ 'out/a.css': 'b {}', 'out/app.js': '1', 'out/notes.txt': 'x', 'out/.env': 'x' }
  })
  expect(Object.keys(unzipSync(artifacts[0].bytes)).sort()).toEqual(names)
})

test.each([
  ['a refusal', { refuses: true }, /out\/index\.html could not be attached: the upload failed/],
  ['Enterprise Server', { env: ({ origin }) => ({ GITHUB_SERVER_URL: origin }) }, /Enterprise Server/]
])('%s is a warning', async (_, options, warning) => {
  const run = await attach({ 'out/index.html': page('') }, options)
  expect([run.code, run.warnings.at(-1), run.artifacts]).toEqual([0, expect.stringMatching(warning), []])
})

test('without it nothing is uploaded, and a relative link is left out', async () => {
  const measures = MEASURES.replace(' }', ', link: out/index.html }')
  const run = await attach({ 'out/index.html': page('') }, { inputs: { attach: false, measures } })
  expect([run.artifacts, run.summary]).toEqual([[], expect.stringContaining('| Score |')])
})

test.each([
  ['bench.out', 'utf8'],
  ['bench.txt', 'utf16le']
])('secrets are blanked in %s, in %s', async (name, encoding) => {
  const files = { [name]: Buffer.from('\ufeffScore 5 for hünter2hunter2', encoding) }
  const inputs = { measures: `score: { files: ${name}, match: 'Score (\\d)' }` }
  const { artifacts } = await attach(files, { inputs, env: () => ({ DB_PASSWORD: 'hünter2hunter2' }) })
  expect(artifacts[0].bytes.toString(encoding)).toBe('\ufeffScore 5 for ***')
})
