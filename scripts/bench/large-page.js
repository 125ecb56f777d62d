// One cell of a 48 MB page, beside loading that page with cheerio.
import assert from 'node:assert/strict'
import path from 'node:path'
import { CLI, medians, row, scratch } from './harness.js'

const ROWS = 330_000
const WANTED = 300_000
const READINGS = {
  '`select`': `select: 'tbody > tr:nth-child(${WANTED + 1}) > td:nth-child(3)'`,
  '`row` and `column`': `row: case_${WANTED}, column: Orphans`
}
const CHEERIO = `
  const $ = require('cheerio').load(require('node:fs').readFileSync(process.argv[1], 'utf8'))
  console.log($('tbody')[0].children.filter(node => node.name)[${WANTED}].children[2].children[0].data)`

export const orphansOf = index => 1 + ((index * 7919) % 100_003)

/** About 145 bytes a row. */
export function tablePage(rows) {
  const lines = Array.from(
    { length: rows },
    (_, n) =>
      `<tr class="${n % 2 ? 'odd' : 'even'}"><td>case_${n}</td><td>packages/module_${n % 977}/index.js</td>` +
      `<td class="number">${orphansOf(n)}</td><td>${(n % 10_000) / 100}%</td><td><b>passed</b></td></tr>\n`
  )
  const header = '<tr><th>Case</th><th>File</th><th>Orphans</th><th>Rate</th><th>State</th></tr>'
  return `<!doctype html><html><body><table><thead>${header}</thead><tbody>${lines.join('')}</tbody></table></body></html>`
}

export default function largePage() {
  const configs = Object.values(READINGS).map((keys, index) => [
    `${index}.yml`,
    `measures: { cell: { files: page.html, ${keys} } }`
  ])
  const cwd = scratch({ 'page.html': tablePage(ROWS), ...Object.fromEntries(configs) })
  const ours = configs.map(([config]) => ({
    args: [CLI, '--config', config, '--format', 'json'],
    cwd,
    memory: true,
    check: output => assert.equal(JSON.parse(output).measures[0].value, orphansOf(WANTED))
  }))
  const cheerio = {
    args: ['--max-old-space-size=4096', '-e', CHEERIO, path.join(cwd, 'page.html')],
    memory: true,
    check: output => assert.equal(Number(output), orphansOf(WANTED))
  }
  const [baseline, ...results] = medians([cheerio, ...ours], 3)
  return Object.keys(READINGS).map((keys, index) => {
    const line = row(`One cell of a 48 MB page, by ${keys}`, results[index], '`cheerio.load`', baseline, 1 / 4)
    return { ...line, isMet: line.isMet && results[index].mb <= baseline.mb / 8 }
  })
}
