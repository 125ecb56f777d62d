import { existsSync } from 'node:fs'
import path from 'node:path'
import { loadConfig } from '../../config/load.js'
import type { Config } from '../../config/types.js'
import { commitAt, firstParents, isRefusedByGit } from '../../host/git/checkout.js'
import { bareId } from '../../core/families.js'
import { hasRule } from '../../core/measure.js'
import type { FailOn } from '../../core/model.js'
import type { Result } from '../../core/suite.js'
import type { History } from '../../history/baseline/load.js'
import { read, runGate } from '../../pipeline.js'
import { fitsSummary, renderMarkdown } from '../../render/summary/markdown.js'
import { logLine } from '../../render/escape.js'
import { messagesOf } from '../../render/messages.js'
import { verdictsOf } from '../../render/words.js'
import { formatResult } from '../result-file/write.js'
import { secretBlanker } from '../../core/secrets.js'
import { diffLoader } from './diff.js'
import { EXIT, tell, usesColor } from './output.js'
import {
  findBranches,
  findOnlySuite,
  DEFAULT_FOLDER,
  DEFAULT_SUITE,
  openStore,
  suggestHistoryFlags,
  type StoreFlags
} from './store.js'

export interface MeasureFlags extends StoreFlags {
  readonly config?: string
  readonly format: 'text' | 'markdown' | 'json'
  readonly failOn: FailOn
  readonly record?: boolean
  readonly commit?: string
  readonly base?: string
  readonly against?: string
}

/**
 * With --commit the run is that commit's, as on a push: it is compared with the parent, and recording it again
 * is a re-run. Without, it is of the working tree, and is compared with the commit that is checked out.
 */
async function openHistory(flags: MeasureFlags, directory: string): Promise<History | null> {
  const isNamed = flags.record || flags.historyDir !== undefined || flags.historyBranch !== undefined
  if (!isNamed && !existsSync(path.join(directory, DEFAULT_FOLDER))) return null
  const [branches, known] = await Promise.all([
    findBranches(flags, directory),
    commitAt(directory, flags.commit ?? 'HEAD')
  ])
  if (!known && (await isRefusedByGit(directory)))
    tell(
      'warning',
      "Git will not open this repository, as another user owns it, so its commits are not known. Add it to git's `safe.directory`."
    )
  const commit = known?.sha ?? flags.commit ?? null
  const self = { commit, id: flags.commit === undefined ? null : commit }
  const follows = known?.parents[0] ?? null
  const search: History['search'] = {
    branches,
    self,
    isRerun: self.id !== null,
    expectsHistory: flags.historyBranch !== undefined && !flags.record,
    start: () => Promise.resolve(self.id === null ? commit : follows),
    async *ancestors(start) {
      yield* await firstParents(directory, start)
    }
  }
  const run = { ...self, time: new Date().toISOString(), follows, attempt: 1, url: null, commitUrl: null }
  return {
    store: await openStore(flags, directory),
    search,
    recording: flags.record ? { branch: branches[0], run } : null
  }
}

async function render(result: Result, format: MeasureFlags['format'], config: Config): Promise<string> {
  if (format === 'json') return formatResult(result, null, config)
  if (format === 'markdown') return renderMarkdown(result, { badges: 'emoji', fits: fitsSummary })
  return (await import('../../render/terminal.js')).renderTerminal(result, usesColor())
}

function hasRuleOnChangedLines(result: Result): boolean {
  return verdictsOf(result).some(({ measure }) => bareId(measure.id) === 'coverage.changed' && hasRule(measure.rules))
}

export async function measure(reports: readonly string[], flags: MeasureFlags, directory: string): Promise<void> {
  const config = await loadConfig({ directory, file: flags.config, reports })
  const history = await openHistory(flags, directory)
  try {
    const job = { config, directory, blank: secretBlanker(process.env), loadDiff: diffLoader(flags.base, directory) }
    const hint = history || flags.against !== undefined ? null : suggestHistoryFlags(directory)
    const isSuiteOpen = history?.store.kind === 'branch' && flags.suite === undefined && !flags.record
    const suite = await read(job, (isSuiteOpen ? await findOnlySuite(history.store) : flags.suite) ?? DEFAULT_SUITE)
    const against =
      flags.against === undefined
        ? undefined
        : await (await import('../against.js')).loadAgainst(flags.against, job, suite)
    const result = await runGate([suite], job, { failOn: flags.failOn, history, against })
    process.stdout.write(await render(result, flags.format, config))
    for (const { level, full } of messagesOf(result)) tell(level, full)
    if (flags.base === undefined && hasRuleOnChangedLines(result))
      process.stderr.write(
        'note: The rule on coverage.changed was not judged. To count changed lines, add --base REF\n'
      )
    for (const line of (await hint) ?? []) process.stderr.write(`note: ${logLine(line)}\n`)
    process.exitCode = EXIT[result.conclusion]
  } finally {
    await history?.store.close()
  }
}
