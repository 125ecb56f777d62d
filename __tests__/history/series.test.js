import fc from 'fast-check'
import { findBaseline } from '../../src/history/baseline/find.js'
import { readHistory } from '../../src/history/format/contents.js'
import { pathName } from '../../src/history/format/layout.js'
import { occurrencesIn, pastOfRuns } from '../../src/history/baseline/past.js'
import { parsePoints } from '../../src/history/format/points.js'
import { addRun } from '../../src/history/record/add-run.js'
import { formatSegment, parseSegment } from '../../src/history/format/segment.js'
import { withChanges } from '../../src/history/stores/store.js'
import { newMeasure } from '../../src/core/measure.js'
import { Problem } from '../../src/core/problem.js'
import { runOf } from '../support/measures.js'

const KEY = { suite: 's', branch: 'main' }
const commitOf = number => String(number).padStart(10, '0').padEnd(40, 'f')
const pushOf = (number, fields) => runOf(number, { commit: commitOf(number), id: String(number), ...fields })

/** A history in memory, which notes what is read from it. */
async function historyOf(count) {
  const files = new Map()
  const whole = withChanges({ list: async () => [], read: async () => new Map() }, files)
  const read = new Set()
  const snapshot = { ...whole, read: paths => (paths.forEach(path => read.add(path)), whole.read(paths)) }
  const add = async run => {
    const changes = await addRun(snapshot, KEY, run)
    changes.forEach((text, path) => files.set(path, text))
    return [...changes.keys()]
  }
  for (let number = 0; number < count; number++) await add(pushOf(number))
  read.clear()
  const baseline = start =>
    findBaseline(snapshot, 's', {
      branches: ['main'],
      self: { id: null, commit: null },
      start: async () => start,
      ancestors: async function* () {}
    })
  return { snapshot, read, add, baseline }
}

test('runs fill segments of 100, and an old commit is found and run again without reading the rest', async () => {
  const { snapshot, read, add, baseline } = await historyOf(600)
  expect(await add(pushOf(600))).toEqual(['series/s/main/runs/000/000006.jsonl', 'series/s/main/commits/000.txt'])
  expect(await baseline(commitOf(150))).toMatchObject({
    baseline: { match: 'exact' },
    placed: { segment: 1, index: 50 }
  })
  expect(await add(pushOf(150, { attempt: 2 }))).toContain('series/s/main/runs/000/000001.jsonl')
  expect(await baseline(commitOf(150))).toMatchObject({ placed: { index: 51, run: { attempt: 2 } } })
  expect([...read].flatMap(path => /(\d)\.jsonl/.exec(path)?.[1] ?? []).sort()).toEqual(['1', '4', '5', '6'])
  expect((await readHistory(snapshot))[0].runs).toHaveLength(602)
})

test('attempts of the newest run do not grow a full segment', async () => {
  const { add } = await historyOf(100)
  expect(await add(pushOf(99, { attempt: 2 }))).toContain('series/s/main/runs/000/000001.jsonl')
})

test('an accepted change starts the points for noise afresh', () => {
  const runs = [1, 2, 50, 51].map(value => runOf(value))
  runs[2].values[0].accepted = true
  expect(pastOfRuns(newMeasure('m', { value: 52 }), occurrencesIn(runs).get('m')).past).toMatchObject({
    points: [1, 2, 50, 51],
    comparable: [50, 51]
  })
})

test('a segment gives back the runs that were put in it', () => {
  const text = fc.string({ unit: 'binary' })
  const run = fc.record({
    value: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map(value => value + 0)),
    title: text,
    commit: fc.option(text)
  })
  const property = fc.property(fc.array(run, { minLength: 1 }), drafts => {
    const runs = drafts.map(({ value, title, commit }) => {
      const one = runOf(value, { commit })
      one.values[0].definition.title = title
      return one
    })
    expect(parseSegment(formatSegment(runs), 'a')).toEqual(runs)
  })
  fc.assert(property, { seed: 1 })
})

test('any damage to a line gives runs or one of our own errors', () => {
  const samples = [
    formatSegment([pushOf(1), pushOf(2)]),
    '{"measure":"m"}\n{"date":"2026-01-01","value":1,"type":"","label":"a","path":"a"}\n'
  ]
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.nat(500),
    fc.nat(12),
    fc.oneof(fc.json({ maxDepth: 2 }), fc.string()),
    (sample, at, cut, insert) =>
      [parseSegment, parsePoints].every(parse => {
        try {
          return !!parse(sample.slice(0, at) + insert + sample.slice(at + cut), 'a')
        } catch (error) {
          return error instanceof Problem
        }
      })
  )
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('any two names get safe paths of their own', () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 300 }),
    fc.stringMatching(/^[aA./ -]{0,4}$/),
    fc.constantFrom('nul', 'aux.x', '.git')
  )
  const property = fc.property(name, name, (a, b) => {
    expect(pathName(a)).toMatch(/^(?!(nul|aux)(\.|$))(?!.*\.\.)[a-z\d]([a-z\d._-]{0,58}[a-z\d])?$/)
    expect(pathName(a) === pathName(b)).toBe(a === b)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
