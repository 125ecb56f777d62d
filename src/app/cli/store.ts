import { Option, type Command } from 'commander'
import { currentBranch, defaultBranch } from '../../host/git/checkout.js'
import { findOrigin } from '../../host/git/remote.js'
import { FolderStore } from '../../history/stores/folder.js'
import type { Store } from '../../history/stores/store.js'

export const DEFAULT_FOLDER = '.sparkgate'
export const DEFAULT_SUITE = 'default'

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
