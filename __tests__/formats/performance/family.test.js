import { benchmarkDotNet, jmeter, lighthouse, locustTables } from '../pages/performance.js'
import { named, readFolder, readPage } from '../support.js'
import { dotNet, go } from './harnesses.js'

const sample = (seconds, fields) => [`.lighthouseci/lhr-${1_767_600_000_000 + seconds * 1000}.html`, lighthouse(fields)]
const samples = (...all) => readFolder(Object.fromEntries(all))

describe("Lighthouse's samples", () => {
  test('give the median for each URL, even where two are equal, and say so', async () => {
    const { values, notes } = await samples(
      ...[0.55, 0.55, 0.91].map((performance, at) => sample(at * 20, { performance })),
      ...[0.2, 0.4].map((performance, at) => sample(60 + at * 20, { performance, url: 'http://localhost/shop' }))
    )
    expect(values).toMatchObject({ 'home/lighthouse.performance': 55, 'shop/lighthouse.performance': 30 })
    expect(notes).toMatch(/median of 3 samples/)
  })

  test("leave out yesterday's run", async () => {
    const { values, notes } = await samples(sample(0, { performance: 0.9 }), sample(86_400, { performance: 0.4 }))
    expect(values['lighthouse.performance']).toBe(40)
    expect(notes).toMatch(/there is a newer run/)
  })

  test('are an error when one has no score', async () => {
    const { values, errors } = await samples(sample(0, { performance: null }), sample(20), sample(40))
    expect({ values, errors: Object.values(errors) }).toEqual({
      values: {},
      errors: [expect.stringMatching(/no performance score/)]
    })
  })
})

describe('a measure knows its ids beside more or fewer reports', () => {
  const expectEachKnowsTheOther = (alone, beside) => {
    expect(alone.otherIds).toContain(beside.id)
    expect(beside.otherIds).toContain(alone.id)
  }

  test('a second URL', async () => {
    const [one, two] = [
      await samples(sample(0)),
      await samples(sample(0), sample(20, { url: 'http://localhost/shop' }))
    ]
    expectEachKnowsTheOther(one.measures['lighthouse.seo'], two.measures['home/lighthouse.seo'])
  })

  test('a namesake in another file', async () => {
    const page = time => benchmarkDotNet(['Method', 'Mean'], ['Add', time])
    const read = files => readFolder(files, [named('*.html', { name: 'api' })])
    const [one, two] = [
      await read({ 'a.html': page('1 ms') }),
      await read({ 'a.html': page('1 ms'), 'b.html': page('2 ms') })
    ]
    expectEachKnowsTheOther(one.measures['api/benchmark/Add'], two.measures['api/benchmark/Add/a'])
  })

  test('a namesake in another package', async () => {
    const cart = go('BenchmarkAdd-4 10 5 ns/op')
    const [one, two] = [await readPage(cart), await readPage(cart + cart.replaceAll('cart', 'tax'))]
    expectEachKnowsTheOther(one.measures['benchmark/BenchmarkAdd'], two.measures['benchmark/BenchmarkAdd/shop/cart'])
  })
})

describe('in discovery', () => {
  test("JMeter's dashboard leaves the ids of a Locust page as they are", async () => {
    const { values } = await readFolder({ 'locust.html': locustTables(10, 2), ...jmeter(['#Samples', 'KO'], [7, 0]) })
    expect(values).toMatchObject({ 'load.requests': 10, 'out/load.requests': 7 })
  })

  test("BenchmarkDotNet's JSON beside its page is the same run", async () => {
    const page = benchmarkDotNet(['Method', 'Mean'], ['Add', '2 us'])
    const { values } = await readFolder({
      'Cart-report.html': page,
      'Cart-report-full.json': dotNet(['DefaultJob', 2000])
    })
    expect(values).toEqual({ 'benchmark/Add': 0.002 })
  })
})
