import fc from 'fast-check'
import { Problem } from '../../../src/core/problem.js'
import { openReport } from '../../../src/formats/collect/open.js'
import { workspace } from '../../support/workspace.js'
import { fuzz } from '../fuzz.js'
import * as data from './shop-data.js'
import * as pages from './shop-pages.js'

const JSON_FILES = [
  data.istanbulJson,
  data.istanbulSummary,
  data.coveragePyJson,
  data.simplecovJson(),
  data.simplecovResultSet
]
const FOLDERS = Object.values(pages).filter(folder => typeof folder === 'object')
const ENDLESS = [data.lcov, data.goProfile]
const WHOLE = [...JSON_FILES, data.cobertura, data.clover, data.jacocoXml(), ...FOLDERS]

fuzz(WHOLE, { endless: ENDLESS, runsEach: 10 })

test('damage to any file gives lists of lines in order, or an error of our own', async () => {
  const folders = [...WHOLE, ...ENDLESS].map(report => (typeof report === 'string' ? { report } : report))
  const piece = fc.constantFrom('', '<', '"', '</td>', '-1', '999999999', 'null', '../', '\0')
  async function readAllLines(folder, which, at, length, text) {
    const [name, content] = Object.entries(folder)[which % Object.keys(folder).length]
    const damaged = content.slice(0, at % content.length) + text + content.slice((at % content.length) + length)
    const { summary } = await openReport(
      Object.keys(folder)[0],
      workspace({ ...folder, [name]: damaged }).directory,
      false
    )
    try {
      for (const file of (await summary?.files()) ?? []) {
        file.readUnits?.()
        const { covered = [], uncovered = [] } = file.readLines?.() ?? {}
        expect(
          covered.filter((line, index) => !(line > (covered[index - 1] ?? 0)) || uncovered.includes(line))
        ).toEqual([])
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error
    }
  }
  await fc.assert(fc.asyncProperty(fc.constantFrom(...folders), fc.nat(), fc.nat(), fc.nat(12), piece, readAllLines), {
    seed: 4,
    numRuns: 500
  })
})
