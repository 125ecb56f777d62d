import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Data flows read → history → judge → report → publish. Each folder of src/ may import only those listed for it.
const BASICS = ['numbers', 'dated']
const MAY_IMPORT = {
  numbers: [],
  dated: [],
  files: [],
  page: ['numbers', 'files'],
  config: [...BASICS, 'files', 'page'],
  read: [...BASICS, 'files', 'page', 'config'],
  formats: [...BASICS, 'files', 'page', 'config', 'read', 'git'],
  find: [...BASICS, 'files', 'page', 'config', 'read'],
  git: [],
  history: [...BASICS, 'files', 'git'],
  judge: BASICS,
  report: [...BASICS, 'judge'],
  results: [...BASICS, 'files', 'config', 'report'],
  dashboard: [...BASICS, 'files', 'history', 'judge', 'report'],
  transfer: [...BASICS, 'files', 'history', 'judge'],
  github: [...BASICS, 'git', 'history', 'report']
}
const ENTRIES = ['action', 'cli']
const FOLDERS = [...Object.keys(MAY_IMPORT), ...ENTRIES]
const PURE = ['numbers', 'dated', 'judge', 'report']

function importRules(folder) {
  const allowed = MAY_IMPORT[folder] ?? Object.keys(MAY_IMPORT)
  const barred = FOLDERS.filter(other => other !== folder && !allowed.includes(other))
  const patterns = [
    {
      // The names of the formats are part of the config's schema.
      regex: `^(\\.\\./)+(?!formats/names)(${barred.join('|')})/`,
      message: `src/${folder} may import ${allowed.join(', ') || 'no folder'}.`
    },
    !ENTRIES.includes(folder) && { regex: '^(\\.\\./)+pipeline', message: 'Only the entries run the pipeline.' },
    folder !== 'action' && { regex: '^@actions/core', message: 'Only src/action talks to the runner.' },
    folder !== 'github' && { regex: '^@(actions/github|octokit)', message: 'Only src/github talks to the API.' },
    PURE.includes(folder) && { regex: '^node:', message: `src/${folder} is pure.` }
  ]
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] }
  }
}

export default [
  { ignores: ['dist', 'coverage', '.build'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  ...typescript.configs.recommendedTypeChecked.map(config => ({ ...config, files: ['src/**/*.ts'] })),
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] }
  },
  ...FOLDERS.map(importRules)
]
