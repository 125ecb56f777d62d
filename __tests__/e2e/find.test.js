import { measure, sparkgate } from '../support/run.js'
import { workspace } from '../support/workspace.js'

const rows = (...list) =>
  `<table><tr><th>Name<th>Count</tr>${list.map(([name, count]) => `<tr><td>${name}<td>${count}`).join('')}</table>`

test.each([
  [
    'out/run [1] (new).html',
    rows(['a', 1], ['b: #c', '1,234'], ['d', 3]),
    '1,234',
    1234,
    rows(['b: #c', 9], ['a', 8]),
    9
  ],
  ['last.html', rows(['last', 1], ['b', 2]), '1', 1, rows(['a', 3], ['last', 4], ['b', 5]), 4],
  ['codes.html', rows(['null', 1], ['true', 2]), '1', 1, rows(['true', 3], ['null', 4]), 4],
  ['drift.html', '<p>Drift: -3 %</p>', '-3 %', -3, '<p>Drift: 2.5 %</p>', 2.5],
  ['de.html', '<p>Summe: 1.234,5</p>', '1.234,5', 1234.5, '<p>Summe: 2.000</p>', 2000],
  ['cost.html', '<p>Cost: $12.50</p>', '$12.50', 12.5, '<p>Cost: $1,200</p>', 1200],
  ['build.log', 'Ran 4 jobs in 2m 3s on 1 host\n', '2m 3s', 123, 'Ran 5 jobs in 900ms on 2 hosts\n', 0.9],
  [
    'a.xml',
    '<a><b name="x" n="1"/><b name="y" n="2"/></a>',
    '2',
    2,
    '<a><b name="y" n="3"/><b name="x" n="4"/></a>',
    3
  ],
  ['a.json', '[{"name":"x","n":1},{"name":"y","n":2}]', '2', 2, '[{"name":"y","n":3},{"name":"x","n":4}]', 3]
])('the printed config reads %s, and its next version', async (name, page, typed, value, next, nextValue) => {
  const space = workspace({ [name]: page })
  const found = await sparkgate(space, ['find', name, typed])
  expect(found).toMatchObject({ code: 0, stderr: '' })
  space.write({ 'sparkgate.yml': found.stdout })
  expect(Object.values((await measure(space)).values)).toEqual([value])
  space.write({ [name]: next })
  expect(Object.values((await measure(space)).values)).toEqual([nextValue])
})

test.each([
  ['a number that is not there', ['page.html', '13'], /page\.html: "13" is not on the page.*"12"/s],
  ['a page that is not there', ['gone.html', '12'], /gone\.html: the file does not exist/]
])('%s ends with 2 and prints no config', async (_, args, message) => {
  const outcome = await sparkgate(workspace({ 'page.html': '<p>Bugs: 12</p>' }), ['find', ...args])
  expect(outcome).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
})
