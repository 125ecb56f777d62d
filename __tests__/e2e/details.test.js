import { readFileSync } from 'node:fs'
import { inflateSync } from 'node:zlib'
import { JOB_TOKEN } from '../support/action.js'
import { project, projectWith } from '../support/github/project.js'

const SECRETS = ['s3cr3t_pass*word', JOB_TOKEN, `ghp_${'A1'.repeat(18)}`]
const FILES = {
  'junit.xml': `<testsuite><testcase classname="login" name="refuses ${SECRETS[0]}">
    <failure message="wrong answer for ${SECRETS.join(' ')}"/></testcase></testsuite>`
}

async function published(details) {
  const { open, check, github, origin } = await project()
  origin.commit('main')
  const pull = open()
  const run = await check(pull, { files: FILES, inputs: { measures: '', details }, env: { DB_PASSWORD: SECRETS[0] } })
  const packed = inflateSync(Buffer.from(run.result.suites[0].items, 'base64')).toString()
  const texts = {
    comment: github.commentsOn(pull.number)[0].body,
    summary: run.summary,
    log: run.log,
    result: readFileSync(run.outputs['result-file'], 'utf8'),
    packed
  }
  const having = pattern => Object.keys(texts).filter(name => pattern.test(texts[name]))
  return { code: run.code, having }
}

test.each([
  ['names', ['comment', 'summary', 'log', 'result', 'packed'], ['summary', 'log', 'result', 'packed']],
  ['messages', ['comment', 'summary', 'log', 'result', 'packed'], ['comment', 'summary', 'log', 'result', 'packed']],
  ['none', ['packed'], []]
])(
  'with `details: %s`, names go to %j, messages to %j, and secrets nowhere',
  async (details, withNames, withMessages) => {
    const { code, having } = await published(details)
    expect([code, having(/refuses/), having(/wrong answer/), having(/s3cr3t|jobToken|A1A1/)]).toEqual([
      1,
      withNames,
      withMessages,
      []
    ])
  }
)

test('a push that makes an accepted drop larger is pointed out, also when the job is run again', async () => {
  const { open, check, github } = await projectWith(80)
  const pull = open({ labels: [{ name: 'sparkgate-accept' }] })
  const after = async score => {
    expect((await check(pull, { score })).code).toBe(0)
    return github.commentsOn(pull.number)[0].body
  }
  expect(await after(75)).toMatch(/### 🟠 Change accepted: Score(?![^]*larger)/)
  expect(await after(60)).toContain('The accepted drop of Score is larger than when it was accepted: 20, not 5.')
  expect(await after(60)).toContain('20, not 5.')
})

test('the size of an accepted drop is remembered through a run that could not measure it', async () => {
  const { open, check, github } = await projectWith(80)
  const pull = open({ labels: [{ name: 'sparkgate-accept' }] })
  for (const score of [75, undefined, 60]) await check(pull, { score })
  expect(github.commentsOn(pull.number)[0].body).toContain('20, not 5.')
})

test('an error in the config is headed as one, with no table and no literal backticks', async () => {
  const { push } = await project()
  const { summary } = await push({ inputs: { measures: 'score: { select: b }' } })
  expect(summary).toMatch(/^### ⚠️ The config has an error\n\n.*it needs `files`/)
  expect(summary).not.toMatch(/\||\\`/)
})
