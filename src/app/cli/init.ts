import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { USUAL_FILES } from '../../config/load.js'
import { withSlashes } from '../../host/files/glob.js'
import { discoverReports } from '../../formats/collect/reports.js'
import { configFor, workflowFor } from './starter.js'
import { ask, currentBranch, defaultBranch } from '../../host/git/checkout.js'
import { codeOf, explain, messageOf, Problem } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import { tell } from './output.js'

const WORKFLOWS = ['.github/workflows/sparkgate.yml', '.github/workflows/sparkgate.yaml'] as const

async function mainBranch(directory: string): Promise<string> {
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

/** `sparkgate init`: writes a config and a workflow for the reports that it finds, and overwrites nothing. */
export async function init(directory: string): Promise<void> {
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

  // A config of one's own may read pages of no known format.
  const { reports, measures } = config ? { reports: [], measures: [] } : await discoverReports(directory)
  for (const { id, error } of measures) if (error) tell('warning', `${id}: ${explain(error)}`)
  const say = (line: string): void => void process.stdout.write(`${logLine(line)}\n`)
  const write = (kept: string | undefined, file: string, text: string): void => {
    if (!kept) create(file, shown(file), text)
    say(kept ? `Kept ${shown(kept)} as it is.` : `Wrote ${shown(file)}.`)
  }
  for (const { name, format } of reports) say(`Found ${name} (${format?.title}).`)
  write(config, path.join(directory, folder ? 'sparkgate.yml' : '.github/sparkgate.yml'), configFor(reports, measures))
  write(workflow, path.join(top, WORKFLOWS[0]), workflowFor(reports, await mainBranch(directory), folder))
  say(
    workflow
      ? 'Run `sparkgate` to try it.'
      : 'Add the steps that write the reports to the workflow, and run `sparkgate` to try it.'
  )
}
