import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { NO_BASELINE } from '../../../src/history/baseline/load.js'
import { withPasts } from '../../../src/history/baseline/pasts.js'
import { judge } from '../../../src/gate/judge/verdict.js'
import { Problem } from '../../../src/core/problem.js'
import { renderMarkdown } from '../../../src/render/summary/markdown.js'
import { parseResult } from '../../../src/app/result-file/parse.js'
import { resultOf } from '../../support/measures.js'

// Files that a release stored must open in every later one, so this file is never regenerated.
const STORED = readFileSync(new URL('../../stored/result-v1.json', import.meta.url), 'utf8')

function judged(text) {
  const { pasts } = withPasts(parseResult(text).suites[0], NO_BASELINE, 10)
  return pasts.map(({ measure, past }) => judge(measure, past, { failOn: 'red', accepted: false }))
}

function pathsIn(value, path = []) {
  return typeof value === 'object' && value
    ? Object.keys(value).flatMap(key => [[...path, key], ...pathsIn(value[key], [...path, key])])
    : []
}

test('a result file of format version 1 opens whole', () => {
  expect(judged(STORED).map(({ measure, color, baseline }) => [measure.id, measure.value, color, baseline])).toEqual([
    ['m', 30, 'orange', null],
    ['d', 2, 'red', 1]
  ])
})

test('with any field replaced by anything, it gives a report or one of our own errors', () => {
  const paths = pathsIn(JSON.parse(STORED))
  const property = fc.property(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
    const file = JSON.parse(STORED)
    path.slice(0, -1).reduce((at, key) => at[key], file)[path.at(-1)] = value
    try {
      return renderMarkdown(resultOf(judged(JSON.stringify(file))), { badges: 'shields', fits: () => true }).startsWith(
        '### '
      )
    } catch (error) {
      if (error instanceof Problem) return true
      throw error
    }
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})
