import { notice } from '@actions/core'
import type { Commit } from '../../host/git/checkout.js'
import { remoteWithToken, type Remote } from '../../host/git/remote.js'
import type { Ancestry } from '../../host/github/ancestry.js'
import { repositoryUrl, runUrl, tipBeforePush, type Context } from '../../host/github/context.js'
import type { Situation } from '../../host/github/situation.js'
import { FolderStore } from '../../history/stores/folder.js'
import type { Recording } from '../../history/record/write.js'
import type { Store } from '../../history/stores/store.js'
import type { History } from '../../history/baseline/load.js'
import { Problem } from '../../core/problem.js'
import type { Inputs } from './inputs.js'
import { warn } from './log.js'

export interface ActionStep {
  readonly inputs: Inputs
  readonly context: Context
  readonly situation: Situation
  readonly ancestry: Ancestry
  readonly checkout: Commit | null
  /** The step has run before in this job. */
  readonly isRepeat: boolean
}

export const remoteOf = ({ context, inputs }: ActionStep): Remote =>
  remoteWithToken(`${repositoryUrl(context)}.git`, inputs.token, context.sha.length === 64)

/** A schedule runs on the default branch, and its event does not always name it. */
function defaultBranchOf({ context: { payload, event }, situation }: ActionStep): string {
  return payload.repository?.default_branch ?? (event === 'schedule' ? situation.branch : null) ?? 'main'
}

async function openStore(step: ActionStep): Promise<Store> {
  const { inputs } = step
  if (inputs.historyDir) return new FolderStore(inputs.historyDir, inputs.directory)
  if ([defaultBranchOf(step), step.situation.base].includes(inputs.historyBranch)) {
    throw new Problem(
      `history-branch: ${inputs.historyBranch} holds your code. Set \`history-branch\` to a name that is not in use.`
    )
  }
  const { BranchStore } = await import('../../history/stores/branch.js')
  return new BranchStore(inputs.historyBranch, () => Promise.resolve(remoteOf(step)))
}

async function isToBeRecorded(step: ActionStep, branch: string): Promise<boolean> {
  const { record, recordBranches, against } = step.inputs
  if (record !== 'auto' || against || !step.situation.isRoutine) return record === 'true'
  if (branch === defaultBranchOf(step) || recordBranches.length === 0) return branch === defaultBranchOf(step)
  const { default: picomatch } = await import('picomatch')
  // As in a workflow's own filters, the last pattern that matches decides.
  const last = recordBranches.findLast(glob => picomatch.isMatch(branch, glob.replace(/^!/, ''), { dot: true }))
  return !!last && !last.startsWith('!')
}

async function planRecording(step: ActionStep): Promise<Recording | null> {
  const { inputs, context, situation, checkout } = step
  const { branch, commit, runId } = situation
  // Under workflow_run a result file may come from anyone.
  if (branch === null || (inputs.mode === 'report' && context.event === 'workflow_run')) {
    if (inputs.record === 'true') notice("This run is not recorded: only a branch's own runs enter its history.")
    return null
  }
  if (!(await isToBeRecorded(step, branch))) return null
  // Under workflow_run the usual checkout is the default branch, and the reports are the triggering run's artifacts.
  if (checkout && checkout.sha !== commit && checkout.sha !== context.sha) {
    const [measured, wanted] = [checkout.sha.slice(0, 7), commit.slice(0, 7)]
    warn(
      new Problem(
        `This run is not recorded: the job checked out ${measured}, and the event is about ${wanted}. Check out the event's commit, or set \`record: false\`.`
      )
    )
    return null
  }
  const follows = tipBeforePush(context) ?? (checkout?.sha === commit ? checkout.parents[0] : null)
  const run = {
    time: new Date().toISOString(),
    commit: commit || null,
    follows: follows ?? null,
    id: runId,
    attempt: context.attempt,
    url: runUrl(context, runId),
    commitUrl: commit ? `${repositoryUrl(context)}/commit/${commit}` : null
  }
  return { branch, run, isOnlyOfAttempt: runId !== null && !step.isRepeat && !context.payload.workflow_run }
}

export async function openHistory(step: ActionStep): Promise<History> {
  const { context, situation, ancestry } = step
  let start: Promise<string | null> | undefined
  const search: History['search'] = {
    branches: [...new Set([situation.base ?? [], defaultBranchOf(step)].flat())],
    self: { id: situation.runId, commit: situation.commit || null },
    isRerun: context.attempt > 1,
    start: () => (start ??= situation.start()),
    ancestors: from => ancestry.ancestors(from)
  }
  return { store: await openStore(step), search, recording: await planRecording(step) }
}
