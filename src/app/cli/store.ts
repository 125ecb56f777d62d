import { Option, type Command } from 'commander'
import { ask, currentBranch, defaultBranch } from '../../host/git/checkout.js'
import { findOrigin } from '../../host/git/remote.js'
import { listSeries } from '../../history/format/catalogue.js'
import { FolderStore } from '../../history/stores/folder.js'
import type { Store } from '../../history/stores/store.js'

export const DEFAULT_FOLDER = '.sparkgate'
export const DEFAULT_SUITE = 'default'
const ACTION_BRANCH = 'sparkgate-history'
const SUITES_SUGGESTED = 5

export interface StoreFlags {
  readonly historyDir?: string
  readonly historyBranch?: string
  readonly suite?: string
  readonly branch?: string
}

export function withStoreFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--history-dir <dir>', `folder that holds the history (default: ${DEFAULT_FOLDER})`).conflicts(
        'historyBranch'
      )
    )
    .option('--history-branch <name>', 'branch of origin that holds the history')
    .option('--suite <name>', 'suite whose history is meant')
    .option('--branch <name>', 'branch whose history is meant')
}

export async function openStore({ historyDir, historyBranch }: StoreFlags, directory: string): Promise<Store> {
  if (historyBranch === undefined) return new FolderStore(historyDir ?? DEFAULT_FOLDER, directory)
  const { BranchStore } = await import('../../history/stores/branch.js')
  return new BranchStore(historyBranch, () => findOrigin(directory))
}

/** The branch that is named or checked out, and then those whose history stands in for it. */
export async function findBranches({ branch }: StoreFlags, directory: string): Promise<[string, ...string[]]> {
  const [current, usual] = await Promise.all([branch ?? currentBranch(directory), defaultBranch(directory)])
  return [current ?? usual ?? 'main', ...(usual ? [usual] : ['main', 'master'])]
}

/** The suite of a history that has just one. What keeps it from being read is told when the baseline is loaded. */
export async function findOnlySuite(store: Store): Promise<string | undefined> {
  const [only, another] = await store
    .snapshot()
    .then(snapshot => listSeries(snapshot, 2))
    .catch(() => [])
  return another ? undefined : only?.suite
}

const forShell = (word: string): string => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)

/** The flags that compare with the action's history, if the clone knows its branch. Nothing is fetched. */
export async function suggestHistoryFlags(directory: string): Promise<string[]> {
  const ref = `refs/remotes/origin/${ACTION_BRANCH}`
  if ((await ask(directory, ['rev-parse', '--verify', '--quiet', ref])) === null) return []
  const named = await ask(directory, ['grep', '-h', '-e', '"suite"', ref, '--', ':(top,glob)series/*/*/series.json'])
  const suites = [...new Set([...(named ?? '').matchAll(/"suite": *"([^"\\]+)"/g)].map(([, suite = '']) => suite))]
  const start = `Nothing was compared. To compare with origin's history, add --history-branch ${ACTION_BRANCH}`
  if (suites.length < 2) return [start]
  return suites.slice(0, SUITES_SUGGESTED).map(suite => `${start} --suite ${forShell(suite)}`)
}
