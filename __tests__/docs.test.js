import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { parse } from 'yaml'
import { loadConfig } from '../src/config/load.js'
import { MANIFEST } from './support/action.js'
import { ROOT, run } from './support/run.js'
import { workspace } from './support/workspace.js'

const read = name => readFileSync(path.join(ROOT, name), 'utf8')
const PAGES = globSync(['*.md', 'docs/*.md'], { cwd: ROOT })
const BLOCKS = PAGES.flatMap(name =>
  [...read(name).matchAll(/^( *)```ya?ml\n([^]*?)^\1```/gm)].map(([, indent, block]) => ({
    name,
    content: block.replace(new RegExp(`^${indent}`, 'gm'), '')
  }))
)
const FILES = globSync(['examples/workflows/*.yml', '.github/workflows/*.yml'], { cwd: ROOT }).map(name => ({
  name,
  content: read(name)
}))
const WORKFLOWS = [...BLOCKS.filter(({ content }) => content.includes('uses:')), ...FILES]

async function errorsIn(files) {
  const space = workspace({ 'files.json': JSON.stringify(files) })
  const script = path.join(ROOT, '__tests__/support/parse-workflows.js')
  const { stdout, stderr } = await run(process.execPath, [script, space.at('files.json')])
  return JSON.parse(stdout || JSON.stringify([stderr]))
}

test("action.yml and every workflow parse with GitHub's own parser, which does see a mistake", async () => {
  expect(await errorsIn([{ name: 'action.yml', content: read('action.yml') }, ...WORKFLOWS])).toEqual([])
  const mistakes = [
    { name: 'action.yml', content: read('action.yml').replace('inputs:', 'imputs:') },
    { ...FILES[0], content: FILES[0].content.replace('steps:', 'stpes:') }
  ]
  for (const file of mistakes) expect(await errorsIn([file])).not.toEqual([])
})

test('workflows use only inputs and outputs that exist, and measures that load', async () => {
  for (const { content } of WORKFLOWS) {
    const steps = Object.values(parse(content).jobs).flatMap(job => job.steps)
    for (const { with: inputs = {} } of steps.filter(({ uses }) => uses === './' || uses?.includes('/sparkgate@'))) {
      expect(Object.keys(MANIFEST.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
      await loadConfig({ directory: ROOT, measures: inputs.measures })
    }
    for (const [, output] of content.matchAll(/steps\.sparkgate\.outputs\.([\w-]+)/g))
      expect(MANIFEST.outputs).toHaveProperty(output)
  }
})

test.each(BLOCKS.filter(({ content }) => /^(measures|reports):/m.test(content)))(
  'the config in $name loads',
  async ({ content }) => {
    expect(await loadConfig({ directory: workspace({ 'sparkgate.yml': content }).directory })).toMatchObject({
      hasFile: true
    })
  }
)

test('the manual has every input and output', () => {
  const documented = [...read('docs/action.md').matchAll(/^\| `([\w-]+)` /gm)].map(([, name]) => name)
  expect(documented).toEqual(Object.keys({ ...MANIFEST.inputs, ...MANIFEST.outputs }))
})

test('links between pages lead somewhere', () => {
  const targets = name =>
    [
      ...read(name)
        .replace(/```[^]*?```/g, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g)
    ].map(([, link]) => path.join(path.dirname(name), link))
  expect(PAGES.flatMap(targets).filter(target => !existsSync(path.join(ROOT, target)))).toEqual([])
})
