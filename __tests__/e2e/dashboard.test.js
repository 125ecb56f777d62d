import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { load } from 'cheerio'
import fc from 'fast-check'
import { project } from '../support/github/project.js'
import { exportOf, longSeries, seriesOf } from '../support/histories.js'
import { sparkgate } from '../support/run.js'
import { DATED_FILES, measureFile, must, ready, useBrowser } from '../support/site.js'
import { trickyText } from '../support/texts.js'
import { workspace } from '../support/workspace.js'

const open = useBrowser()

const filesIn = folder =>
  readdirSync(folder, { recursive: true }).filter(name => statSync(path.join(folder, name)).isFile())
const wholeText = folder =>
  filesIn(folder)
    .map(name => readFileSync(path.join(folder, name), 'utf8'))
    .join()
const badgesIn = space => {
  const $ = load(space.read('site/index.html'))
  return $('.tile .badge bdi')
    .toArray()
    .map(badge => $(badge).text())
}

async function imported(files, ...series) {
  const space = workspace({ ...files, 'history.json': exportOf(...series) })
  await must(space, 'history', 'import', 'history.json')
  return space
}

describe('the command', () => {
  test('dated files give a site without any history, and none is written', async () => {
    const space = workspace(DATED_FILES)
    const { stdout, stderr } = await must(space, 'dashboard', '--out', 'site')
    expect([stdout, badgesIn(space)]).toEqual([`Wrote ${path.join('site', 'index.html')}\n`, ['0', '7']])
    expect(stderr).toContain('There is no history in the folder .sparkgate')
    expect(readdirSync(space.directory).sort()).toEqual(['out', 'site', 'sparkgate.yml'])
  })

  test('stored points outlive their files', async () => {
    const space = workspace(DATED_FILES)
    await must(space, '--record')
    rmSync(space.at('out'), { recursive: true })
    const { stderr } = await must(space, 'dashboard', '--out', 'site', '--include-pages')
    expect([stderr, badgesIn(space)]).toEqual(['', ['0', '7']])
  })

  test('source pages are copied only when asked for, and go again with the next site', async () => {
    const space = workspace({ ...DATED_FILES, 'site/CNAME': 'example.org' })
    await must(space, 'dashboard', '--out', 'site', '--include-pages')
    expect(
      wholeText(space.at('site'))
        .match(/Orphans: <b>\d+/g)
        .sort()
    ).toEqual([0, 1, 12, 30, 7].map(count => `Orphans: <b>${count}`))
    await must(space, 'dashboard', '--out', 'site')
    expect(wholeText(space.at('site'))).not.toContain('Private report')
    expect(space.read('site/CNAME')).toBe('example.org')
  })

  test('a report that was written again after a run is not shown as its page', async () => {
    const space = workspace({
      'a.html': '<p>Secret <b>5</b></html>',
      'sparkgate.yml': 'measures: { a: { files: a.html, select: b } }'
    })
    await must(space, '--record')
    await must(space, 'dashboard', '--out', 'site', '--include-pages')
    expect(wholeText(space.at('site'))).toContain('Secret')
    utimesSync(space.at('a.html'), new Date(), new Date(Date.now() + 60_000))
    await must(space, 'dashboard', '--out', 'site', '--include-pages')
    expect(wholeText(space.at('site'))).not.toContain('Secret')
  })

  test('a history cannot have files published that are not reports in the working directory', async () => {
    const outside = workspace({ 'x.html': 'Secret' })
    const paths = [outside.at('x.html'), 'link.html', '.git/x.json', 'key.pem', 'key.html']
    const points = paths.map((file, at) => ({
      measure: 'm',
      date: `2025-01-0${at + 1}`,
      value: at,
      type: 't',
      label: 't',
      path: file
    }))
    const measures = [{ id: 'm', dated: true, value: () => 4 }]
    const space = await imported(
      { '.git/x.json': 'Secret', 'key.pem': 'Secret' },
      seriesOf({ count: 1, measures, points })
    )
    symlinkSync(outside.at('x.html'), space.at('link.html'))
    symlinkSync(space.at('key.pem'), space.at('key.html'))
    const { stderr } = await must(space, 'dashboard', '--out', 'site', '--include-pages')
    expect(stderr.match(/is not in the dashboard/g)).toHaveLength(paths.length)
    expect(wholeText(space.at('site'))).not.toContain('Secret')
  })

  test('--suite narrows the site, and the same history gives the same files', async () => {
    const measures = [{ id: 'm', value: at => at }]
    const space = await imported(
      {},
      seriesOf({ suite: 'a', count: 2, measures }),
      seriesOf({ suite: 'b', count: 3, measures })
    )
    await Promise.all(['site', 'again'].map(out => must(space, 'dashboard', '--out', out, '--suite', 'b')))
    expect([readdirSync(space.at('site/suites')), badgesIn(space)]).toEqual([['b'], ['2']])
    expect(wholeText(space.at('again'))).toBe(wholeText(space.at('site')))
    const { code, stderr } = await sparkgate(space, ['dashboard', '--out', 'site', '--suite', 'c'])
    expect([code, stderr]).toEqual([2, expect.stringContaining('It has a on main, b on main.')])
  })

  test.each([
    [{}, 'There is no history in the folder .sparkgate. Record a run'],
    [
      { ...DATED_FILES, 'site/index.html': 'Mine' },
      'cannot be written to site: it has an index.html that is not a dashboard'
    ],
    [{ ...DATED_FILES, site: 'a file' }, 'The dashboard cannot be written to site: EEXIST'],
    [
      { ...DATED_FILES, '.sparkgate/sparkgate-history.json': '{"format":"sparkgate-history","version":9}' },
      'format version 9'
    ]
  ])('what stops it is named (%#)', async (files, message) => {
    const { code, stderr } = await sparkgate(workspace(files), ['dashboard', '--out', 'site'])
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
  })
})

describe('the input', () => {
  test("the site has this run, on a red push too, and a pull request's has the history alone", async () => {
    const { push, open: openPull, check } = await project()
    const inputs = { dashboard: 'site', 'dashboard-pages': true }
    await push({ score: 80 })
    const [pushed, pulled] = [workspace(), workspace()]
    const red = await push({ score: 40, inputs, space: pushed })
    expect([red.code, red.warnings, badgesIn(pushed)]).toEqual([1, [], ['40']])
    expect(wholeText(pushed.at('site'))).toContain('Score: <b id=\\"score\\">40')
    await check(openPull(), { score: 90, inputs: { dashboard: 'site' }, space: pulled })
    expect(badgesIn(pulled)).toEqual(['40'])
  })

  test('copied pages have no secrets', async () => {
    const { push } = await project()
    const [space, inputs] = [workspace(), { dashboard: 'site', 'dashboard-pages': true }]
    const files = { 'report.html': '<b id="score">80</b> for hunter2hunter2' }
    await push({ files, inputs, space, env: { DB_PASSWORD: 'hunter2hunter2' } })
    expect(wholeText(space.at('site')).match(/<\/b> for [\w*]+/g)).toEqual(['</b> for ***'])
  })

  test('a site that cannot be written is a warning, and the gate stands', async () => {
    const { push, scores } = await project()
    const { code, warnings, outputs } = await push({ score: 80, inputs: { dashboard: 'report.html/site' } })
    expect([code, outputs.conclusion, scores()]).toEqual([0, 'success', [80]])
    expect(warnings).toEqual([expect.stringContaining('The dashboard cannot be written to report.html/site')])
  })
})

describe('in a browser', () => {
  test('with 10,000 runs of 20 measures the front page loads under 300 KB', async () => {
    const space = await imported({}, longSeries(10_000))
    await must(space, 'dashboard', '--out', 'site')
    const page = await open(space.at('site/index.html'))
    const loaded = []
    page.on('request', request => loaded.push(new URL(request.url())))
    await page.reload()
    expect(await page.locator('.tile').count()).toBe(20)
    expect(loaded).toHaveLength(3)
    expect(loaded.reduce((bytes, url) => bytes + statSync(url).size, 0)).toBeLessThan(300_000)
    await page.locator('.face').first().click()
    await page.getByText(/^10,000 points$/).waitFor()
  })

  test('a source page loads nothing from elsewhere', async () => {
    const asked = []
    const server = createServer((request, response) => response.end(String(asked.push(request.url))))
    await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
    const url = `http://127.0.0.1:${server.address().port}`
    const report = `<meta http-equiv="refresh" content="0;url=${url}/next"><link rel="stylesheet" href="${url}/a.css">
      <style>@import "${url}/b.css";</style><img src="${url}/c.png"><iframe src="${url}/d"></iframe>
      <a href="${url}/e" target="_self">Away</a><b>3</b></html>`
    const config = 'measures: { m: { files: "*.html", dated: true, select: b } }'
    const space = workspace({ '2025-01-01.html': report, 'sparkgate.yml': config })
    await must(space, 'dashboard', '--out', 'site', '--include-pages')
    const page = await open(measureFile(space, 'm'))
    await page.frameLocator('#viewer iframe').getByText('Away').click()
    await page.frameLocator('#viewer iframe').getByText('Away').waitFor({ state: 'detached' })
    server.close()
    expect(asked).toEqual([])
  })

  test('a file that is gone is reported', async () => {
    const space = workspace(DATED_FILES)
    await must(space, 'dashboard', '--out', 'site')
    const page = await open(space.at('site/index.html'))
    for (const name of filesIn(space.at('site/assets')))
      if (space.read(`site/assets/${name}`).startsWith('sparkgateData')) rmSync(space.at('site/assets', name))
    await page.locator('.face').first().click()
    expect(await page.getByRole('alert').textContent()).toContain('Reload the page')
  })

  test('any title, id, narrative, unit and file name stays text', async () => {
    const texts = fc.sample(trickyText, { seed: 5, numRuns: 10 }).map((text, at) => `${at}${text}`)
    const ids = ['__proto__', '../../../../../x', 'index', 'CON', ...texts]
    const measures = ids.map((id, at) => {
      const text = texts[at % texts.length]
      return {
        id,
        title: text,
        icon: text,
        narrative: text,
        unit: text,
        link: `a"><b>${at}`,
        dated: at % 2 === 1,
        value: () => 1
      }
    })
    const points = measures.map(({ id, title, unit }) => ({
      measure: id,
      date: '2025-01-01',
      value: 1,
      unit,
      type: title,
      label: title,
      path: title
    }))
    const run = () => ({ commit: '<img src=x>', url: 'x" onclick="y' })
    const space = await imported(
      {},
      seriesOf({ suite: '</option><img>', branch: '../..', count: 1, measures, points, run })
    )
    await must(space, 'dashboard', '--out', 'deep/site')
    expect([readdirSync(space.at('deep')), existsSync(space.at('x.html'))]).toEqual([['site'], false])
    const page = await open(space.at('deep/site/index.html'))
    const foreign = () =>
      page
        .locator('body :is(img, iframe, script:not(#data), style, i, [onclick], [onerror]), a[href^="javascript"]')
        .count()
    expect([await foreign(), await page.locator('#suite').textContent()]).toEqual([
      0,
      expect.stringContaining('</option><img>')
    ])
    const addresses = await page.locator('.face').evaluateAll(links => links.map(link => link.href))
    expect(new Set(addresses).size).toBe(ids.length)
    const bare = text => text.toWellFormed().replace(/[\s\p{C}]/gu, '')
    for (const [at, address] of addresses.entries()) {
      await page.goto(address)
      await ready(page)
      const { id, title, dated } = measures[at]
      const shown = await Promise.all(['h1', '.facts code', '.run .name'].map(part => page.locator(part).textContent()))
      expect([await foreign(), ...shown.map(bare)]).toEqual([
        0,
        bare(title),
        bare(id),
        dated ? bare(title) : '2025-01-01<imgsrc=x>'
      ])
    }
  })
})
