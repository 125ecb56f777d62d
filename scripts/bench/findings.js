// Reading 50,000 findings and comparing them with a stored baseline, against only reading them.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { eslintListing, sarif } from '../../__tests__/formats/pages/findings.js'
import { CLI, medians, row, scratch } from './harness.js'

const [FINDINGS, FILES, NEW] = [50_000, 2000, 500]
const MOST = 3
const FORMATS = [
  ['SARIF', sarif],
  ["ESLint's page", eslintListing]
]

const fileOf = number => `src/module${number % 50}/file${number}.js`
const SOURCES = Object.fromEntries(Array.from({ length: FILES }, (_, number) => [fileOf(number), '']))

/** In the second run every finding has moved, and one in a hundred has given way to another. */
function problems(run) {
  return Array.from({ length: FINDINGS }, (_, number) => ({
    file: `/home/runner/work/shop/${fileOf(Math.floor((number * FILES) / FINDINGS))}`,
    line: (number % 400) + 1 + run,
    rule: `rule-${number % 40}`,
    message: `'value${number}${number % (FINDINGS / NEW) === 0 ? `of${run}` : ''}' is assigned a value but never used.`,
    isWarning: number % 3 > 0
  }))
}

export default function findings() {
  return FORMATS.map(([name, write]) => {
    const [cwd, history] = [scratch({ ...SOURCES, report: write(problems(0)) }), scratch()]
    const argsFor = folder => [CLI, 'report', '--history-dir', folder]
    execFileSync(process.execPath, [...argsFor(history), '--record'], { cwd, stdio: 'ignore' })
    writeFileSync(path.join(cwd, 'report'), write(problems(1)))
    const [compared, read] = medians(
      [
        { cwd, args: argsFor(history), check: stdout => assert.match(stdout, new RegExp(`${NEW} new lint problems`)) },
        { cwd, args: argsFor(scratch()), check: stdout => assert.match(stdout, /50,000/) }
      ],
      3
    )
    return row(`50,000 findings in ${name}, read and compared with a baseline`, compared, 'only read', read, MOST)
  })
}
