import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import typescript from 'typescript-eslint'

// What each part of src/ may import. Data flows read → compare → judge → record → render.
const MAY_IMPORT = {
  core: [],
  host: ['core'],
  pages: ['core', 'host'],
  formats: ['core', 'host', 'pages'],
  config: ['core', 'host', 'pages', 'formats'],
  gate: ['core'],
  history: ['core', 'host', 'gate'],
  render: ['core', 'host', 'gate', 'history'],
  'pipeline.ts': ['core', 'host', 'pages', 'formats', 'config', 'gate', 'history', 'render']
}
const zones = Object.entries(MAY_IMPORT).map(([part, allowed]) => ({
  target: `src/${part}`,
  from: 'src',
  except: [part, ...allowed],
  message: `src/${part} may import ${allowed.join(', ') || 'no other folder'}.`
}))

const RUNNER = { regex: '^@actions/core', message: 'Only src/app/action talks to the runner.' }
const API = { regex: '^@(actions/(github|artifact)|octokit)', message: 'Only src/host/github talks to GitHub.' }
const NODE = { regex: '^node:', message: 'This folder is pure.' }
const barring = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default [
  { ignores: ['dist', 'coverage', '__tests__/projects'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  ...typescript.configs.recommendedTypeChecked.map(config => ({ ...config, files: ['src/**/*.ts'] })),
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.d.ts', '.js'] } })]
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }]
    }
  },
  barring(['src/**/*.ts'], RUNNER, API),
  barring(['src/app/action/**'], API),
  barring(['src/host/github/**'], RUNNER),
  barring(['src/core/**', 'src/gate/**'], RUNNER, API, NODE)
]
