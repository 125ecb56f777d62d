import { readReports } from '../../../src/formats/collect/reports.js'
import { workspace } from '../../support/workspace.js'
import { fuzz } from '../fuzz.js'
import { pitCardsFolder, pitFolder, stryker } from '../pages/mutation.js'
import { digest } from '../support.js'

const CART = 'src/main/java/com/shop/Cart.java'
const MUTANTS = [
  [3, 'KILLED'],
  [5, 'SURVIVED'],
  [8, 'NO_COVERAGE']
]
const [PIT, PIT_CARDS] = [pitFolder(MUTANTS), pitCardsFolder(MUTANTS)]

/** A shard keeps every survivor, since the job that reports has the diff. */
const read = async (files, options = { isShard: true }) =>
  digest(await readReports(null, workspace(files).directory, options))

test.each(['+', ' + '])("Stryker's, with %j between the pieces of a string", async joint => {
  const report = stryker(['Killed', 'Survived', 'Timeout', 'NoCoverage', 'Ignored'], { joint })
  expect((await read({ 'mutation.html': report, '0.js': '' })).items).toEqual([
    { description: 'Equality: ä <= b', file: '0.js', line: 2 },
    { description: 'Equality: ä <= b (no test covers it)', file: '0.js', line: 4 }
  ])
})

test.each([
  ['tables', PIT],
  ['cards', PIT_CARDS]
])("PIT's, from the pages of its classes, with %s", async (_, folder) => {
  const { values, items, notes } = await read({ ...folder, [CART]: '' })
  expect([values, notes]).toEqual([{ 'mutation.score': 100 / 3 }, 'Found reports of PIT (pit/index.html).'])
  expect(items).toEqual([
    { description: 'negated conditional', file: CART, line: 5 },
    { description: 'negated conditional (no test covers it)', file: CART, line: 8 }
  ])
})

test("PIT's summary alone keeps its score, with a warning only where survivors are wanted", async () => {
  const files = { 'index.html': PIT['pit/index.html'] }
  const [wanted, unwanted] = [await read(files), await read(files, {})]
  expect(wanted.values['mutation.score']).toBeCloseTo(100 / 3)
  expect([wanted.notes, unwanted.notes].map(notes => notes.includes('not all beside it'))).toEqual([true, false])
})

test('an ignored file has none', async () => {
  expect((await read({ ...PIT, [CART]: '' }, { isShard: true, isIgnored: () => true })).items).toEqual([])
})

fuzz([PIT, PIT_CARDS, stryker(['Killed', 'Survived'])], { runsEach: 15 })
