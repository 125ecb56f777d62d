// Builds dist/ and the config's JSON Schema.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ncc from '@vercel/ncc'
import { bundlePage } from './bundle-page.js'
import { quickToStart } from './quick-start.js'
import { writeSchema } from './schema.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const out = path.join(root, 'dist')
process.chdir(root)

// ncc's own TypeScript loader would turn imports into `require`, which the ESM-only toolkit refuses.
const compiled = path.join(root, '.build')
rmSync(compiled, { recursive: true, force: true })
for (const project of ['.', 'src/render/dashboard/browser']) {
  const options = ['--project', project, '--noCheck', '--removeComments', '--outDir', compiled]
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options], { stdio: 'inherit' })
}

await writeSchema(compiled, path.join(root, 'docs/sparkgate.schema.json'))

// Under Node these packages offer CommonJS, of which ncc can drop nothing. Their ES modules start much sooner.
const LEAN_BUILDS = { rxjs: 'rxjs/dist/esm/index.js', yaml: 'yaml/browser/index.js' }
for (const name of readdirSync(compiled, { recursive: true }).filter(file => file.endsWith('.js'))) {
  const file = path.join(compiled, name)
  const lean = build => path.relative(path.dirname(file), path.join(root, 'node_modules', build)).replaceAll('\\', '/')
  const source = readFileSync(file, 'utf8').replace(
    / from '(rxjs|yaml)';/g,
    (_, id) => ` from '${lean(LEAN_BUILDS[id])}';`
  )
  writeFileSync(file, source)
}

// These would slow every start: @actions/core's HTTP client, process runner and summary builder, and an HTML writer.
const NEVER_CALLED = ['./oidc-utils.js', './platform.js', './summary.js', 'dom-serializer']

const page = await bundlePage(compiled)
writeFileSync(path.join(compiled, 'render/dashboard/assets.js'), page.source)

const { code, assets } = await ncc(path.join(compiled, 'app/entries.js'), {
  cache: false,
  quiet: true,
  // CommonJS starts sooner than a module does.
  esm: false,
  assetBuilds: false,
  license: 'licenses.txt',
  externals: Object.fromEntries(NEVER_CALLED.map(name => [name, 'node:util']))
}).catch(error => {
  console.error(error.message)
  process.exit(1)
})
rmSync(compiled, { recursive: true })

const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
  'licenses.txt': `${assets['licenses.txt'].source}\n${page.licences}`,
  'index.js': code,
  'action.js': "require('./index.js').action()\n",
  'cli.js': "#!/usr/bin/env node\nrequire('./index.js').cli()\n",
  'package.json': '{ "type": "commonjs" }\n'
}

// ncc itself would minify only the entry file.
for (const name of Object.keys(files).filter(file => file.endsWith('.index.js'))) {
  files[name] = await quickToStart(String(files[name]))
}

rmSync(out, { recursive: true, force: true })
for (const [name, content] of Object.entries(files)) {
  mkdirSync(path.dirname(path.join(out, name)), { recursive: true })
  writeFileSync(path.join(out, name), content, { mode: name === 'cli.js' ? 0o755 : 0o644 })
}
