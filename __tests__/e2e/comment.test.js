import { createServer } from 'node:http'
import { connect } from 'node:net'
import { FORK, projectWith, SCORE } from '../support/github/project.js'
import { TOKENS } from '../support/github/server.js'

const BOT = 'github-actions[bot]'

async function withPull(options) {
  const world = await projectWith(80)
  const pull = world.open(options)
  const bodies = () => world.github.commentsOn(pull.number).map(({ body }) => body)
  const writes = () => world.github.apiRequests.filter(name => /create|update|delete/.test(name))
  return { ...world, pull, bodies, writes }
}

test.each(['job', 'app', 'person'])("with the %s's token there is one comment, updated in place", async account => {
  const { check, pull, bodies, github } = await withPull()
  const inputs = { token: TOKENS[account] }
  await check(pull, { score: 70, inputs })
  expect(bodies()).toEqual([expect.stringContaining('🔴 Score blocks this merge')])
  github.requests.length = 0
  await check(pull, { score: 80, inputs, runId: 777 })
  expect(bodies()).toEqual([expect.stringContaining('🟢 Passed')])
  expect(bodies()[0]).toContain(`${github.url}/octo/app/actions/runs/777`)
  expect(github.apiRequests).toEqual(['issues/list-comments', 'graphql', 'issues/update-comment'])
})

test('without GraphQL a person and the job still know their own comment', async () => {
  const { check, pull, github } = await withPull()
  github.fail('graphql', [404, { message: 'Not Found' }], Infinity)
  for (const token of [TOKENS.person, TOKENS.job, TOKENS.person, TOKENS.job])
    await check(pull, { score: 80, inputs: { token } })
  expect(github.comments.map(({ user }) => user.login)).toEqual(['octocat', BOT])
})

test('ours is found on a later page, a pasted copy is left alone, and our duplicates go', async () => {
  const { check, pull, github, bodies } = await withPull()
  for (let count = 0; count < 120; count++)
    github.addComment(pull.number, count ? 'octocat' : null, count ? 'Looks fine' : undefined)
  await check(pull, { score: 70 })
  const ours = github.comments.at(-1)
  const red = ours.body
  const pasted = github.addComment(pull.number, 'visitor', red)
  github.addComment(pull.number, BOT, red)
  await check(pull, { score: 80 })
  expect(bodies()).toHaveLength(122)
  expect([ours.body.includes('🟢 Passed'), pasted.body]).toEqual([true, red])
})

test("an older run leaves a newer one's comment, and an unchanged body is not rewritten", async () => {
  const { check, pull, bodies, writes } = await withPull()
  await check(pull, { score: 80, runId: 502 })
  expect((await check(pull, { score: 70, runId: 501, attempt: 2 })).code).toBe(1)
  await check(pull, { score: 80, runId: 502, attempt: 2 })
  expect([bodies(), writes()]).toEqual([[expect.stringContaining('🟢 Passed')], ['issues/create-comment']])
})

test.each([
  ['on-red', 79, 70],
  ['on-change', 80, 79]
])('%s is silent at %i, speaks at %i, and then keeps its comment current', async (comment, quiet, loud) => {
  const { check, pull, bodies } = await withPull()
  await check(pull, { score: quiet, inputs: { comment } })
  expect(bodies()).toEqual([])
  await check(pull, { score: loud, inputs: { comment } })
  expect(bodies()).toEqual([expect.stringContaining(`**${loud}**`)])
  await check(pull, { score: 80, inputs: { comment } })
  expect(bodies()).toEqual([expect.stringMatching(/🟢 Passed[^]*\*\*80\*\*/)])
})

test('never makes no request', async () => {
  const { check, pull, github } = await withPull()
  await check(pull, { score: 80, inputs: { comment: 'never' } })
  expect(github.apiRequests).toEqual([])
})

test('a broken config replaces a green comment', async () => {
  const { check, pull, bodies } = await withPull()
  await check(pull, { score: 80 })
  const run = await check(pull, { score: 80, inputs: { measures: SCORE.replace('green', 'gren') } })
  expect([run.code, run.outputs.conclusion]).toEqual([1, 'error'])
  expect(bodies()).toEqual([expect.stringMatching(/The config has an error[^]*Did you mean "green"/)])
})

test('a report too long for a comment keeps its failures', async () => {
  const { check, pull, bodies } = await withPull()
  const rows = Array.from(
    { length: 3000 },
    (_, index) => `<tr><td>module number ${index}<td>${index === 2900 ? 1 : 90}`
  )
  const files = { 'report.html': `<table><tr><th>Name<th>Score${rows.join('')}</table>` }
  await check(pull, {
    files,
    inputs: { measures: 'score: { files: report.html, each: Name, column: Score, better: higher, green: 50 }' }
  })
  expect(bodies()).toEqual([expect.stringMatching(/\*\*score\/module number 2900\*\* is 1;[^]*did not fit/)])
  expect(bodies()[0].length).toBeGreaterThan(60_000)
})

describe('when publishing fails, the gate stands', () => {
  const RESET = () => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000)) })

  test.each([
    ['a server error', 'issues/list-comments', () => [502, { message: 'Bad Gateway' }]],
    ['a server error', 'issues/create-comment', () => [500, { message: 'Server Error' }]],
    ['a dropped connection', 'issues/list-comments', () => 'drop'],
    ['a lost answer', 'issues/create-comment', () => 'lose'],
    ['the primary rate limit', 'issues/list-comments', () => [403, { message: 'API rate limit exceeded' }, RESET()]],
    [
      'the secondary rate limit',
      'issues/create-comment',
      () => [403, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '1' }]
    ],
    [
      'a 429',
      'issues/list-comments',
      () => [429, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '1' }]
    ]
  ])('%s in %s passes, and leaves one comment', async (_, name, answer) => {
    const { check, pull, github, bodies } = await withPull()
    github.fail(name, answer())
    const run = await check(pull, { score: 80 })
    expect([run.code, run.warnings, bodies().length]).toEqual([0, [], 1])
  })

  test.each([
    [
      /rate limit is used up/,
      [403, { message: 'API rate limit exceeded' }, { ...RESET(), 'x-ratelimit-reset': '99999999999' }]
    ],
    [
      /rate limit is used up/,
      [403, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '600' }]
    ],
    [/does not answer/, [503, { message: 'Unavailable' }]],
    [/pull-requests: write/, [403, { message: 'Resource not accessible by integration' }]]
  ])('the warning says %s', async (message, answer) => {
    const { check, pull, github } = await withPull()
    github.fail('issues/list-comments', answer, Infinity)
    const [green, red] = await Promise.all([
      check(pull, { score: 80 }),
      check(pull, { score: 10, inputs: { 'accept-label': '' } })
    ])
    expect([green.code, red.code]).toEqual([0, 1])
    expect(green.warnings).toEqual([expect.stringMatching(message)])
  })

  test('a locked thread is told from a missing permission', async () => {
    const { check, pull, github } = await withPull()
    github.isLocked = true
    expect((await check(pull, { score: 80 })).warnings).toEqual([expect.stringContaining('the conversation is locked')])
  })

  test.each([
    ['a fork', { repo: FORK }, {}],
    ['Dependabot', {}, { GITHUB_ACTOR: 'dependabot[bot]' }]
  ])('%s gets baseline, summary, gate and one notice', async (party, options, env) => {
    const { check, pull } = await withPull(options)
    const run = await check(pull, { score: 70, env, inputs: { token: TOKENS.readOnly, status: true } })
    expect([run.code, run.measures.score.baseline, run.warnings]).toEqual([1, 80, []])
    expect(run.summary).toContain('**Score** fell 10 to 70; 2 is allowed.')
    expect(run.notices).toEqual([expect.stringContaining(`read-only for ${party}`)])
  })
})

test("a status goes on the pull request's head", async () => {
  const { check, pull, github } = await withPull()
  await check(pull, { score: 40, inputs: { status: true, suite: 'unit 🚀' } })
  expect(github.statuses).toMatchObject([{ sha: pull.head.sha, state: 'failure', context: 'sparkgate/unit ?' }])
  expect(github.apiRequests.length).toBeLessThanOrEqual(6)
})

test('the API is reached through the proxy that the runner names', async () => {
  const { check, pull, github, bodies } = await withPull()
  const tunnels = []
  const proxy = createServer().on('connect', (request, client) => {
    tunnels.push(request.url)
    const server = connect(Number(new URL(github.url).port), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const socket of [client, server]) socket.on('error', () => {})
    client.pipe(server).pipe(client)
  })
  await new Promise(resolve => proxy.listen(0, '127.0.0.1', resolve))
  // The toolkit sends loopback addresses past the proxy, except in this spelling.
  const host = `[::ffff:7f00:1]:${new URL(github.url).port}`
  const env = {
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
    no_proxy: '127.0.0.1',
    GITHUB_API_URL: `http://${host}/api/v3`
  }
  await check(pull, { score: 80, env })
  proxy.close()
  expect([tunnels.length > 0, bodies().length]).toEqual([true, 1])
})
