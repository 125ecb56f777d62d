import { oneLine } from '../../../core/text.js'
import type { Project } from './projects.js'

export const OWNER_MEANS = 'OWNER is the GitHub account that hosts the copy of Sparkgate that you use'

/** As it is, unless YAML would take some of it for its own. */
const command = (text: string): string => (/: | #/.test(text) ? JSON.stringify(text) : text)

function stepsOf(
  { setup: [action, inputs], install, test, advice }: Project,
  isFirst: boolean,
  folder: string
): string[] {
  const place = (value: string): string => JSON.stringify(value.replace('FOLDER/', () => folder && `${folder}/`))
  const anyway = isFirst ? [] : ['        if: ${{ !cancelled() }}']
  return [
    `      - uses: ${action}`,
    ...anyway,
    '        with:',
    ...Object.entries(inputs).map(([name, value]) => `          ${name}: ${place(value)}`),
    ...install.flatMap(one => [`      - run: ${command(one)}`, ...anyway]),
    ...(advice ? [`      # ${advice}`] : []),
    `      - run: ${command(test)}`,
    ...anyway,
    ''
  ]
}

interface WorkflowFacts {
  readonly projects: readonly Project[]
  /** The reports that the config names, each with its tool. */
  readonly globs: readonly (readonly [string, string])[]
  readonly branch: string
  /** The project's place in its repository, or empty at the top. */
  readonly folder: string
}

export function workflowFor({ projects, globs, branch, folder }: WorkflowFacts): string {
  const wanted = globs.length > 0 ? 'these reports:' : 'the files that the config reads.'
  const reminder = [
    projects.length > 0
      ? `      # The steps above must write ${wanted}`
      : `      # Put here the steps that write ${wanted}`,
    ...globs.map(([glob, tool]) => `      #   ${oneLine(glob)}${tool && ` (${tool})`}`),
    ''
  ]
  return [
    'name: Sparkgate',
    '',
    'on:',
    '  push:',
    `    branches: [${JSON.stringify(branch)}] # these runs are the baseline`,
    '  pull_request:',
    '  merge_group:',
    '',
    'permissions:',
    '  contents: write # to keep the history on its own branch',
    '  pull-requests: write # to comment',
    '',
    'jobs:',
    '  sparkgate:',
    '    runs-on: ubuntu-latest',
    ...(folder && projects.length > 0
      ? ['    defaults:', '      run:', `        working-directory: ${JSON.stringify(folder)}`]
      : []),
    '    steps:',
    '      - uses: actions/checkout@v7',
    '',
    ...projects.flatMap((project, index) => stepsOf(project, index === 0, folder)),
    ...(projects.length === 0 || globs.length > 0 ? reminder : []),
    `      - uses: OWNER/sparkgate@v1 # ${OWNER_MEANS}`,
    '        if: ${{ !cancelled() }} # also when tests have failed',
    ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    ''
  ].join('\n')
}
