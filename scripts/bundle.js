// Builds dist/, the config's JSON Schema and the manual's list of formats.
import { chmodSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { bundlePage } from './bundle-page.js'
import { writeFormatList } from './format-list.js'
import { importSource } from './import-source.js'
import { licencesIn } from './licences.js'
import { writeSchema } from './schema.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

// Under Node these packages offer CommonJS, from which unused code cannot be dropped. They ship ES modules too.
const ES_BUILDS = {
  rxjs: path.resolve('node_modules/rxjs/dist/esm/index.js'),
  yaml: path.resolve('node_modules/yaml/browser/index.js')
}

// Importing these does nothing by itself, so each is left out of a chunk that calls none of its exports.
// That keeps the toolkit's HTTP client out of a usual step. An export that is called is always bundled.
const ONLY_IF_CALLED = /node_modules[\\/](?:@actions[\\/](?:core|exec|http-client|io)|undici|tunnel)[\\/]/

const page = await bundlePage()
const dashboardAssets = {
  name: 'dashboard-assets',
  resolveId: { filter: { id: /^\.\/assets\.js$/ }, handler: () => '\0assets' },
  load: { filter: { id: /^\0assets$/ }, handler: () => page.source }
}

rmSync('dist', { recursive: true, force: true })
const { output } = await build({
  input: { action: 'src/app/action.ts', cli: 'src/app/cli.ts' },
  platform: 'node',
  resolve: { alias: ES_BUILDS, mainFields: ['module', 'main'] },
  treeshake: { moduleSideEffects: [{ test: ONLY_IF_CALLED, sideEffects: false }] },
  plugins: [dashboardAssets],
  onLog(level, log) {
    if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT', 'IMPORT_IS_UNDEFINED'].includes(log.code)) throw new Error(log.message)
  },
  // CommonJS starts sooner than a module does.
  output: { dir: 'dist', format: 'cjs', chunkFileNames: 'parts/[name].js', minify: true, comments: false }
})

writeFileSync('dist/licenses.txt', `${licencesIn(output)}\n${page.licences}`)
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
chmodSync('dist/cli.js', 0o755)

const { FORMATS } = await importSource('src/formats/list.ts')
await writeSchema('docs/sparkgate.schema.json', FORMATS)
writeFormatList('docs/format-list.md', FORMATS)
