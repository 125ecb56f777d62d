import { createReadStream, existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { SERVER, shaOf } from '../support/histories.js'
import { measureFile, PHONE, ready, siteOfFiles, siteOfRuns, textsOf, useBrowser } from '../support/site.js'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

const open = useBrowser()
let runs, files
beforeAll(async () => ([runs, files] = await Promise.all([siteOfRuns(), siteOfFiles()])))

const front = options => open(runs.at('site/index.html'), options)
const coverage = options => open(measureFile(runs, 'coverage.lines'), options)
const orphans = options => open(measureFile(files, 'orphans'), options)
const readout = async page => (await textsOf(page.locator('#readout')))[0]
const titles = page => textsOf(page.locator('.title:visible'))
const extentIs = (page, text) => page.locator('#extent', { hasText: text }).waitFor()

describe('static', () => {
  test('the front page has a tile for each measure, with its value, colour and change', async () => {
    const page = await front()
    expect(await page.title()).toBe('Nightly checks · default on main')
    expect(await textsOf(page.locator('.face'))).toEqual([
      '🧪 Line coverage 84.90% (green) ▲ 0.20 better',
      'Durée du build 3.99 s (blue) ▲ 0.5%',
      'Failed tests 1 (red) no change',
      'Optional no value (grey)',
      'Former 2 (blue) ▲ 1'
    ])
    expect(await textsOf(page.locator('section:has(h2) :is(h2, .title)'))).toEqual(['Not in the newest run', 'Former'])
    expect(await textsOf(page.locator('.tally li'))).toEqual([
      '1 red',
      '1 green',
      '1 without a rule',
      '1 without a value'
    ])
    expect((await page.locator('.sparkline .line').first().getAttribute('d')).split(' ')).toHaveLength(10)
    expect(await page.locator('.narrative:visible').count()).toBe(0)
  })

  test("a measure's page has the chart with its bounds, and the working set with a re-run stepped", async () => {
    const page = await coverage()
    await extentIs(page, /^249 points$/)
    expect(await textsOf(page.locator('.legend li'))).toEqual(['green ≥ 80%', 'orange ≥ 70%'])
    expect(await textsOf(page.locator('.run:visible'))).toEqual([
      `2025-09-06 ${shaOf(248).slice(0, 7)} attempt 2 11:00 UTC 84.90% (green)`,
      '↳Earlier run 09:30 UTC 84.80% (green)',
      ...[247, 246, 245].map(at => `2025-09-0${at - 242} ${shaOf(at).slice(0, 7)} 09:30 UTC 84.${at % 10}0% (green)`)
    ])
    expect(await page.locator('iframe').count()).toBe(0)
  })

  test('the bounds are drawn as bands of red, orange and green, from the bottom up', async () => {
    const page = await coverage()
    await extentIs(page, 'points')
    const bands = await page.locator('canvas').evaluate(canvas => {
      const { data } = canvas.getContext('2d').getImageData(Math.round(canvas.width / 2), 0, 1, canvas.height)
      const column = Array.from({ length: canvas.height }, (_, y) => data.slice(y * 4, y * 4 + 4))
      const faint = column.filter(([, , , alpha]) => alpha === 18)
      return faint.map(([red, green]) => (green > red ? 'green' : green > 100 ? 'orange' : 'red'))
    })
    expect([...new Set(bands)]).toEqual(['green', 'orange', 'red'])
  })

  test('dated files list by day and test, with reruns stepped and their name left out', async () => {
    expect(await textsOf((await orphans()).locator('.run:visible'))).toEqual([
      'Clinics (03 Jun 2016) 17:50 0 (green)',
      '↳Earlier run 12:10 1 (orange)',
      '↳Earlier run 10:05 12 (red)',
      'Wards (03 Jun 2016) 08:00 7 (orange)',
      'Clinics (02 Jun 2016) 09:00 30 (red)'
    ])
  })

  test("with `combine` a point is a day, of each test's newest run, in any time zone", async () => {
    const page = await open(measureFile(files, 'total'), { timezoneId: 'Pacific/Kiritimati', locale: 'de-DE' })
    await extentIs(page, /^3 points$/)
    expect(await readout(page)).toBe('7 (blue) 2016-06-03 2 files, sum')
  })

  test('a measure without a value has its runs and no chart', async () => {
    const page = await open(measureFile(runs, 'optional'))
    expect(await page.locator('#chart').count()).toBe(0)
    expect(await page.locator('.run:visible .badge.grey').count()).toBe(5)
  })

  test.each([
    ['light', { colorScheme: 'light' }, 'rgb(246, 248, 250)'],
    ['dark', { colorScheme: 'dark' }, 'rgb(13, 17, 23)'],
    ['phone', PHONE, 'rgb(246, 248, 250)']
  ])('axe finds no violation in %s', async (_, options, background) => {
    for (const [show, unfolded] of [[front, '.chevron'], [coverage], [orphans, 'summary.older']]) {
      const page = await show(options)
      if (unfolded) await page.locator(unfolded).first().click()
      await page.evaluate(AXE)
      // The frame holds someone else's page, and runs no script of axe's either.
      const { violations } = await page.evaluate('axe.run({ iframes: false })')
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
      expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background)
    }
  })
})

describe('layout', () => {
  test.each([
    ['desk', {}],
    ['phone', PHONE]
  ])('on a %s a tile holds icon, title, sparkline, badge and chevron in a row, centred', async (_, options) => {
    const page = await front(options)
    for (const tile of await page.locator('.tile').all()) {
      const parts = ['.icon', '.title', '.sparkline', '.badge', '.chevron']
      const [whole, ...boxes] = await Promise.all(
        [tile, ...parts.map(part => tile.locator(part))].map(one => one.boundingBox())
      )
      boxes.forEach((box, index) => {
        expect(Math.abs(box.y + box.height / 2 - whole.y - whole.height / 2)).toBeLessThanOrEqual(1)
        if (index > 0) expect(box.x).toBeGreaterThanOrEqual(boxes[index - 1].x + boxes[index - 1].width)
      })
    }
  })

  test('the chart comes first, a rerun is indented, times line up, and the chevron is last', async () => {
    const page = await orphans()
    const boxes = async selector => Promise.all((await page.locator(selector).all()).map(one => one.boundingBox()))
    const [[chart], rows, [name, step], times, [chevron], [frame]] = await Promise.all(
      ['#chart', '.run:visible', '.run:visible button', '.run:visible .time', 'summary.older', '#viewer'].map(boxes)
    )
    expect(chart.y + chart.height).toBeLessThan(rows[0].y)
    expect(step.x).toBeGreaterThan(name.x)
    expect(new Set(times.map(box => box.x)).size).toBe(1)
    expect(chevron.y).toBeGreaterThan(rows.at(-1).y)
    expect(frame.x).toBeGreaterThan(rows[0].x + rows[0].width)
  })

  test('nothing is wider than a phone', async () => {
    for (const show of [front, coverage, orphans])
      expect(await (await show(PHONE)).evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width)
  })
})

describe('actions', () => {
  test('served from a subfolder, a tile leads to an address that can be shared, and back', async () => {
    const server = createServer((request, response) => {
      const file = runs.at(request.url.slice(1))
      if (existsSync(file)) createReadStream(file).pipe(response)
      else response.writeHead(404).end()
    })
    await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
    try {
      const page = await open(`http://127.0.0.1:${server.address().port}/site/index.html`)
      await page.getByRole('link', { name: 'Durée du build' }).click()
      await page.waitForURL('**/site/suites/default/main/measures/build.html')
      expect(await readout(await open(page.url()))).toContain('3.99 s')
      await page.getByRole('link', { name: 'Nightly checks' }).click()
      await page.locator('.tile').last().waitFor()
    } finally {
      server.close().closeAllConnections()
    }
  })

  test('a chevron opens and closes the narrative, and stays on the page', async () => {
    const page = await front()
    await page.getByLabel('About Line coverage').click()
    expect(await textsOf(page.locator('.narrative:visible :is(p, dd)'))).toEqual([
      'Lines that the tests run.',
      'Generated code is left out.',
      '≥ 80%; orange to 70%',
      'coverage.lines',
      'https://wiki.example/coverage'
    ])
    await page.getByLabel('About Line coverage').click()
    expect(await page.locator('.narrative:visible').count()).toBe(0)
  })

  test('the chevron at the bottom reaches every older run', async () => {
    const page = await coverage()
    await page.getByText('245 older runs').click()
    expect(await page.locator('.run:visible').count()).toBe(105)
    while (await page.getByText('Show more').isVisible()) await page.getByText('Show more').click()
    const rows = await textsOf(page.locator('.run'))
    expect([rows.length, rows.at(-1)]).toEqual([250, `2025-01-01 ${shaOf(0).slice(0, 7)} 09:30 UTC 60% (red)`])
  })

  test('the filter takes words of a title or an id, whatever their accents, and colours', async () => {
    const page = await front()
    const expected = { 'DUREE build': ['Durée du build'], '.lines': ['Line coverage'], red: ['Failed tests'], zzz: [] }
    for (const [typed, shown] of Object.entries(expected)) {
      await page.getByLabel('Filter measures').fill(typed)
      expect(await titles(page)).toEqual(shown)
    }
    expect(await page.getByRole('status').textContent()).toBe('No measure matches the filter.')
    await page.getByLabel('Filter measures').fill('')
    expect(await titles(page)).toHaveLength(5)
  })

  test('the switches keep the measure where the other series has it', async () => {
    const page = await coverage()
    await page.getByLabel('Branch').selectOption({ label: 'release/1' })
    await extentIs(page, /^3 points$/)
    await page.locator('#branch:focus').waitFor()
    await page.getByLabel('Suite').selectOption({ label: 'browser' })
    await page.locator('.tile').waitFor()
    expect([await titles(page), await textsOf(page.locator('#branch option'))]).toEqual([['Durée du build'], ['main']])
    await page.goBack()
    await ready(page)
    expect(await textsOf(page.locator('.switch option:checked'))).toEqual(['default', 'release/1'])
  })

  test('a point shows its date, value and links, and a click holds it', async () => {
    const page = await coverage()
    const area = page.locator('.u-over')
    await area.click({ position: { x: 2, y: 50 } })
    await area.hover({ position: { x: 500, y: 50 } })
    expect(await readout(page)).toBe(`60% (red) 2025-01-01 09:30 UTC ${shaOf(0).slice(0, 7)} View the run`)
    expect(await page.locator('#readout a').evaluateAll(links => links.map(link => link.href))).toEqual([
      `${SERVER}/commit/${shaOf(0)}`,
      `${SERVER}/actions/runs/1000`
    ])
    await area.click({ position: { x: 2, y: 50 } })
    await area.hover({ position: { x: 500, y: 50 } })
    await page.locator('#readout .badge.orange').waitFor()
  })

  test('dragging and the buttons zoom, and a double click shows all again', async () => {
    const page = await coverage()
    const { x, y } = await page.locator('.u-over').boundingBox()
    await page.mouse.move(x + 300, y + 50)
    await page.mouse.down()
    await page.mouse.move(x + 400, y + 50, { steps: 4 })
    await page.mouse.up()
    await extentIs(page, /^2\d of 249 points$/)
    await page.getByLabel('Zoom in').click()
    await extentIs(page, /^1\d of 249 points$/)
    await page.locator('.u-over').dblclick()
    await extentIs(page, /^249 points$/)
  })

  test('the keyboard reaches a narrative, a measure, its points and the zoom', async () => {
    const page = await front()
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter')
    expect(await page.getByText('Lines that the tests run.').isVisible()).toBe(true)
    await press('Shift+Tab', 'Enter')
    await extentIs(page, /^249 points$/)
    await page.getByRole('button', { name: 'By run' }).focus()
    await press('Tab', '+', '+', 'Home', 'ArrowRight')
    await extentIs(page, /^\d\d of 249 points$/)
    expect(await page.getByRole('slider').getAttribute('aria-valuetext')).toBe('60.10%, 2025-01-02 09:30 UTC')
    expect(await page.locator('.marker').isVisible()).toBe(true)
    await press('0')
    await extentIs(page, /^249 points$/)
  })

  test('choosing a run shows its page in a sandboxed frame, with its styles and without its scripts', async () => {
    const page = await orphans()
    const frame = page.frameLocator('iframe')
    await frame.getByText('Orphans: 0').waitFor()
    await page.getByRole('button', { name: 'Earlier run' }).last().click()
    await frame.getByText('Orphans: 12').waitFor()
    expect(await page.locator('iframe').getAttribute('sandbox')).toBe('')
    expect(await frame.locator('h1').textContent()).toBe('Private report')
    expect(await frame.locator('b').evaluate(bold => globalThis.getComputedStyle(bold).color)).toBe('rgb(1, 2, 3)')
    expect(await page.locator('.run button').count()).toBe(5)
  })
})
