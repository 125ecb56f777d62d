// Finding one coverage report among 100,000 files, 5,000 of them its sub-pages.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { istanbul } from '../../__tests__/formats/pages/coverage.js'
import { td } from '../../__tests__/formats/pages/markup.js'
import { CLI, medians, row, scratch } from './harness.js'

export default function discovery() {
  const files = { 'coverage/index.html': istanbul() }
  const rows = td('const total = price(items[index])').repeat(300)
  for (let index = 0; index < 100_000; index++) {
    const name = `part${index % 50}/module${index % 2500}/file${index}.js`
    if (index < 5000) files[`coverage/${name}.html`] = istanbul({ folder: name, lines: '1/9', rows })
    else files[`src/${name}`] = ''
  }
  const cwd = scratch(files)
  execFileSync('git', ['init', '--quiet'], { cwd })
  execFileSync('git', ['add', 'src'], { cwd })
  const check = stdout => assert.equal(JSON.parse(stdout).measures[0].value, 75)
  const [ours, plain, find] = medians([
    { args: [CLI, '--format', 'json'], cwd, check },
    { args: [CLI, 'coverage/index.html', '--format', 'json'], cwd, check },
    { command: 'find', args: ['.', '-name', '*.html'], cwd }
  ])
  const baseline = { ms: plain.ms + find.ms }
  return [row('Discovery in 100,000 files, 5,000 of them sub-pages', ours, '`find` plus a plain run', baseline, 3)]
}
