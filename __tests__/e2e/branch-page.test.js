import { load } from 'cheerio'
import cmark from 'cmark-gfm-js'
import { project } from '../support/github/project.js'

const shown = (origin, path) => origin.git('show', `sparkgate-history:${path}`)
const badgeText = (origin, path) => load(shown(origin, path), { xml: true })('title').text()
const lastChanged = origin =>
  origin.git('diff-tree', '-r', '--name-only', '--no-commit-id', 'sparkgate-history').split('\n')

function readmeOf(origin) {
  const $ = load(cmark.convertUnsafe(shown(origin, 'README.md')))
  const texts = nodes => nodes.toArray().map(node => $(node).text())
  const rows = $('tbody tr')
    .toArray()
    .map(row => texts($(row).children()).slice(0, -1))
  return {
    headings: texts($('h2')),
    rows,
    images: $('img')
      .toArray()
      .map(image => image.attribs.src)
  }
}

test('each run brings the table and the badges up to date in its own commit', async () => {
  const { push, origin } = await project()
  await push({ score: 80 })
  const { sha } = await push({ score: 70 })
  expect(origin.git('rev-list', '--count', 'sparkgate-history')).toBe('2')
  expect(readmeOf(origin)).toEqual({
    headings: ['test on main'],
    rows: [['🔴', 'Score', '70', '▼ 10 worse', '█▁', '≥ 50, drop ≤ 2']],
    images: ['badges/test/main/score.svg']
  })
  expect(shown(origin, 'README.md')).toContain(`/octo/app/commit/${sha}`)
  expect(badgeText(origin, 'badges/test/main/score.svg')).toBe('Score: 70')
  expect(shown(origin, 'badges/test/main/score.svg')).toContain('#cf222e')
  expect(lastChanged(origin)).toEqual([
    'README.md',
    'badges/test/main/score.svg',
    'series/test/main/runs/000/000000.jsonl'
  ])
})

test('a re-run of an old commit leaves the page as it is', async () => {
  const { push, origin, scores } = await project()
  const old = await push({ score: 80, runId: 1 })
  await push({ score: 81, runId: 2 })
  await push({ score: 82, runId: 3 })
  await push({ score: 60, sha: old.sha, runId: 1, attempt: 2 })
  expect(scores()).toEqual([80, 60, 81, 82])
  expect(readmeOf(origin).rows[0].slice(0, 3)).toEqual(['🟢', 'Score', '82'])
  expect(badgeText(origin, 'badges/test/main/score.svg')).toBe('Score: 82')
})

test("suites that record at the same moment keep each other's rows and badges", async () => {
  const { job, origin } = await project()
  const sha = origin.commit('main')
  const suites = ['a', 'ab', 'b', 'c']
  await Promise.all(suites.map((suite, at) => job({ score: 60 + at, sha, checkout: null, inputs: { suite } })))
  const { headings, rows, images } = readmeOf(origin)
  expect(headings).toEqual(suites.map(suite => `${suite} on main`))
  expect(rows.map(row => row[2])).toEqual(['60', '61', '62', '63'])
  expect(images.map(path => badgeText(origin, path))).toEqual(['Score: 60', 'Score: 61', 'Score: 62', 'Score: 63'])
})
