// Known reports of 50 MB, against parsing each with cheerio.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import path from 'node:path'
import { coveragePy } from '../../__tests__/formats/pages/coverage.js'
import { td } from '../../__tests__/formats/pages/markup.js'
import { lighthouse } from '../../__tests__/formats/pages/performance.js'
import { stryker } from '../../__tests__/formats/pages/mutation.js'
import { cucumber, playwright } from '../../__tests__/formats/pages/tests.js'
import { CLI, medians, row, scratch } from './harness.js'

const SIZE = 50e6
const CHEERIO = "require('cheerio').load(require('node:fs').readFileSync(process.argv[1], 'utf8'))"

const filling = (piece, size = SIZE) => piece.repeat(Math.ceil(size / piece.length))
const rows = () =>
  filling(td('<a href="src/module/file.html">src/module/file</a>', '75%', '30/40', '50%', '10/20', '80%', '8/10'))
const base64 = size => randomBytes(size * 0.75).toString('base64')
const SOURCE = filling('  if (index < items.length) total += price(items[index], "net")\n', 16_000)

const FILES = 170_000
const fileRow = (_, at) => `
            <tr class="region">
                <td class="name left"><a href="z_file${at}_py.html">src/module/file${at}.py</a></td>
                <td>40</td>
                <td>10</td>
                <td>0</td>
                <td class="right" data-ratio="30 40">75%</td>
            </tr>`
const pythonIndex = () =>
  coveragePy({
    rows: Array.from({ length: FILES }, fileRow).join(''),
    totals: [40 * FILES, 10 * FILES, 0],
    ratio: `${30 * FILES} ${40 * FILES}`
  }).replace('<table>', '<table class="index">')

const REPORTS = [
  ['coverage.py, totals only', () => coveragePy({ rows: rows() }), 'coverage.lines', 75],
  // Each row is parsed, so the target for pages of which only a part is read does not apply.
  ['coverage.py, 170,000 files', pythonIndex, 'coverage.lines', 75, null],
  ['Playwright, a zip', () => playwright(['expected'], { details: randomBytes(SIZE * 0.75) }), 'tests.total', 1],
  ['Lighthouse, with screenshots', () => lighthouse({ screenshot: base64(SIZE) }), 'lighthouse.performance', 57],
  [
    'Cucumber, 2,000 scenarios with attachments',
    () => {
      const first = Array.from({ length: 500 }, () => ({ attachment: { body: base64(SIZE / 500) } }))
      return cucumber(Array(2000).fill([['PASSED', 'PASSED', 'PASSED']]), { success: true, first })
    },
    'tests.total',
    2000
  ],
  [
    'Stryker, 192,000 mutants with their source',
    () => stryker(Array(40).fill(['Killed', 'Survived']).flat(), { source: SOURCE, copies: 2400 }),
    'mutation.score',
    50
  ]
]

export default function knownReport() {
  return REPORTS.map(([name, page, id, value, most = 0.1]) => {
    const cwd = scratch({ 'report.html': page() })
    const check = stdout => assert.equal(JSON.parse(stdout).measures.find(measure => measure.id === id).value, value)
    const [ours, baseline] = medians(
      [
        { args: [CLI, 'report.html', '--format', 'json'], cwd, check, memory: true },
        { args: ['--max-old-space-size=6000', '-e', CHEERIO, path.join(cwd, 'report.html')], memory: true }
      ],
      3
    )
    return row(`A known report of 50 MB: ${name}`, ours, '`cheerio.load`', baseline, most)
  })
}
