import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { USUAL_FILES } from '../../../config/load.js'
import { withSlashes } from '../../../host/files/glob.js'
import { discoverReports, readReports } from '../../../formats/collect/reports.js'
import { configFor, globsOf } from './config.js'
import { detectProjects } from './projects.js'
import { OWNER_MEANS, workflowFor } from './workflow.js'
import { NOTHING_MEASURED, type Measurements } from '../../../core/suite.js'
import type { OpenedReport } from '../../../formats/collect/open.js'
import { ask, currentBranch, defaultBranch } from '../../../host/git/checkout.js'
import { codeOf, explain, messageOf, Problem } from '../../../core/problem.js'
import { logLine } from '../../../render/escape.js'
import { tell } from '../output.js'

const WORKFLOWS = ['.github/workflows/sparkgate.yml', '.github/workflows/sparkgate.yaml'] as const

async function findMainBranch(directory: string): Promise<string> {
  const usual = await ask(directory, ['branch', '--list', '--format=%(refname:short)', 'main', 'master'])
  return (await defaultBranch(directory)) ?? (usual?.split('\n')[0] || (await currentBranch(directory))) ?? 'main'
}

function create(file: string, shown: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text, { flag: 'wx' })
  } catch (error) {
    throw new Problem(`${shown} cannot be written (${codeOf(error) ?? messageOf(error)}).`)
  }
}

type Found = Measurements & { readonly reports: readonly OpenedReport[] }
const NOTHING_FOUND: Found = { ...NOTHING_MEASURED, reports: [] }

async function findReports(named: readonly string[], directory: string, mayLackAll: boolean): Promise<Found> {
  const sources = [{ files: named, name: null, format: null }]
  if (named.length > 0) return { ...(await readReports(sources, directory)), reports: [] }
  return discoverReports(directory).catch((error: unknown) => {
    if (mayLackAll && error instanceof Problem) return NOTHING_FOUND
    throw error
  })
}

/** `sparkgate init`: writes a config and a workflow for the project and its reports, and overwrites nothing. */
export async function init(directory: string, named: readonly string[] = []): Promise<void> {
  // GitHub looks for workflows only at the top of a repository.
  const folder = (await ask(directory, ['rev-parse', '--show-prefix']))?.replace(/\/$/, '') ?? ''
  const top = folder ? path.resolve(directory, ...folder.split('/').map(() => '..')) : directory
  const shown = (file: string): string => withSlashes(path.relative(directory, file))
  const existing = (base: string, names: readonly string[]): string | undefined =>
    names.map(name => path.join(base, name)).find(existsSync)
  const [config, workflow] = [existing(directory, USUAL_FILES), existing(top, WORKFLOWS)]
  if (config && workflow) {
    throw new Problem(`${shown(config)} and ${shown(workflow)} exist already. Remove one to have it written anew.`)
  }

  const projects = detectProjects(directory)
  // A config of one's own may read pages of no known format.
  const found = config ? NOTHING_FOUND : await findReports(named, directory, projects.length > 0)
  for (const { id, error } of found.measures) if (error) tell('warning', `${id}: ${explain(error)}`)
  // The steps that are written here may name their reports otherwise than the last local run did.
  const globs =
    named.length > 0
      ? named.map(glob => [withSlashes(glob), ''] as const)
      : projects.length > 0
        ? []
        : globsOf(found.reports)

  const say = (line: string): void => void process.stdout.write(`${logLine(line)}\n`)
  const write = (kept: string | undefined, file: string, text: string): void => {
    if (!kept) create(file, shown(file), text)
    say(kept ? `Kept ${shown(kept)} as it is.` : `Wrote ${shown(file)}.`)
  }
  for (const { title } of projects) say(`Found a project for ${title}.`)
  for (const { name, format } of found.reports) say(`Found ${name} (${format?.title}).`)
  write(
    config,
    path.join(directory, folder ? 'sparkgate.yml' : '.github/sparkgate.yml'),
    configFor(globs, found, projects)
  )
  write(
    workflow,
    path.join(top, WORKFLOWS[0]),
    workflowFor({ projects, globs, folder, branch: await findMainBranch(directory) })
  )
  if (workflow) return say('Run `sparkgate` to try it.')
  if (projects.length === 0) say('Add the steps that write the reports to the workflow.')
  say(`In the workflow, replace OWNER. ${OWNER_MEANS}.`)
  say("Commit both files. Then require the check `sparkgate` in the branch's rules, so that it blocks a merge.")
  for (const { test } of projects) say(`To try it here, run \`${test}\` and then \`sparkgate\`.`)
}
