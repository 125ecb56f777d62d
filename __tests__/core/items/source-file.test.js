import fc from 'fast-check'
import { decodeMarks, encodeMarks, isLineMarks, marksInOrder } from '../../../src/core/items/line-marks.js'
import { formatItems, parseItems } from '../../../src/core/items/serial.js'
import { mergeFiles, withMergedCounts } from '../../../src/core/items/source-files/merge.js'
import { SOURCE_FILES } from '../../../src/core/items/source-file.js'

const SEEDED = { seed: 1, numRuns: 200 }

const coverOf = hits => ({ covered: hits.filter(Boolean).length, total: hits.length })

/** The part of a run in which each file's executable `lines` and its branches had these hits. */
function partOf(files, at = 0) {
  const items = files.map(({ path, lines, hits, branches }) => ({
    ...{ path, isResolved: true, counts: { lines: coverOf(hits), branches: coverOf(branches) } },
    marks: {
      lines: encodeMarks({ covered: lines.filter((_, i) => hits[i]), uncovered: lines.filter((_, i) => !hits[i]) }),
      branches: marksInOrder(branches)
    }
  }))
  const figure = (id, { covered, total }) => (total > 0 ? [{ id, value: (covered * 100) / total, of: total }] : [])
  const figures = [
    ...figure('coverage.lines', coverOf(files.flatMap(({ hits }) => hits))),
    ...figure('coverage.branches', coverOf(files.flatMap(({ branches }) => branches)))
  ]
  return { report: `${at}.info`, format: 'lcov', home: null, figures, items }
}

const lineNumbers = fc.uniqueArray(fc.integer({ min: 1, max: 3000 })).map(lines => lines.sort((a, b) => a - b))
const hitsFor = length => fc.array(fc.boolean(), { minLength: length, maxLength: length })

/** Some shards of one code base. Each lists some of its files. */
const shards = fc.array(fc.tuple(lineNumbers, fc.nat(5)), { minLength: 1, maxLength: 5 }).chain(code => {
  const file = ([lines, branches], at) =>
    fc.record({
      path: fc.constant(`f${at}`),
      lines: fc.constant(lines),
      hits: hitsFor(lines.length),
      branches: hitsFor(branches)
    })
  return fc.array(
    fc.tuple(...code.map(file)).chain(files => fc.subarray(files)),
    { minLength: 1, maxLength: 4 }
  )
})

const figuresOf = parts =>
  Object.fromEntries(SOURCE_FILES.total(parts).figures.map(({ id, value, of }) => [id, [value.toFixed(9), of]]))
const countsOf = parts => Object.fromEntries(mergeFiles(parts).map(({ path, counts }) => [path, counts]))
const outcomeOf = parts => [
  figuresOf(parts),
  countsOf(parts),
  mergeFiles(parts)
    .map(({ path, lines }) => path + lines)
    .sort()
]
const through = (form, parts) =>
  parseItems(formatItems([{ kind: 'files', family: 'coverage', prefix: '', parts }], form))[0].parts

function inOneRun(runs) {
  const whole = new Map()
  for (const file of runs.flat()) {
    const either = key => file[key].map((isHit, at) => isHit || !!whole.get(file.path)?.[key][at])
    whole.set(file.path, { ...file, hits: either('hits'), branches: either('branches') })
  }
  return [...whole.values()]
}

test.each([
  ['equals one unsharded run', (parts, runs) => [partOf(inOneRun(runs))]],
  ['is commutative', parts => parts.toReversed()],
  ['is idempotent', parts => [...parts, ...parts]],
  ['is the same after a result file', parts => through('packed', parts)]
])('merging %s', (_, alike) => {
  const property = fc.property(shards, runs => {
    const parts = runs.map(partOf)
    expect(outcomeOf(alike(parts, runs))).toEqual(outcomeOf(parts))
  })
  fc.assert(property, SEEDED)
})

test('what is stored has no lines, and still gives the merged counts', () => {
  const property = fc.property(shards, runs => {
    const parts = runs.map(partOf)
    const stored = through('stored', withMergedCounts(parts))
    expect([figuresOf(stored), countsOf(stored)]).toEqual([figuresOf(parts), countsOf(parts)])
    expect(stored.flatMap(({ items }) => items).filter(({ marks }) => marks)).toEqual([])
  })
  fc.assert(property, SEEDED)
})

test('marks give back their lines', () => {
  const property = fc.property(lineNumbers, fc.nat(7), (lines, step) => {
    const lists = { covered: lines.filter(line => line % step), uncovered: lines.filter(line => !(line % step)) }
    expect([isLineMarks(encodeMarks(lists)), decodeMarks(encodeMarks(lists))]).toEqual([true, lists])
  })
  fc.assert(property, SEEDED)
})

test.each([
  [[]],
  [[7, [1, 2]]],
  [['a.js', [3, 2]]],
  [['a.js', [-1, 2]]],
  [['a.js', [1.5, 2]]],
  [['a.js', [null, null, 1, 2]]],
  [['a.js', [1, 2], null, 'many']],
  [['a.js', [1, 2], null, null, ['A<b>']]],
  [['a.js', [1, 2], null, null, ['99999999999999999999A']]]
])('%j is no file', fields => expect(SOURCE_FILES.parse(fields)).toBeUndefined())
