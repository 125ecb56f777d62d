import { isSha, type Commit } from '../git/checkout.js'
import type { Ancestry } from './ancestry.js'
import type { Api } from './api.js'
import type { Context, PullRequest, WorkflowRun } from './context.js'

/** What an event means for this run. docs/history.md has the same as a table. */
export interface Situation {
  /** The commit that is judged, and that a status goes on. */
  readonly commit: string
  /** The run that measured it. */
  readonly runId: string | null
  /** Whose history it is compared with, before the default branch's. */
  readonly base: string | null
  /** Where the search for a baseline starts. */
  readonly start: () => Promise<string | null>
  readonly pull: PullRequest | null
  /** The branch whose own run this is, or null when its figures belong in no series. */
  readonly branch: string | null
  /** Whether it is recorded without `record: true`, where that branch is one to record. */
  readonly isRoutine: boolean
}

export interface EventFacts {
  readonly context: Context
  readonly api: Api
  readonly ancestry: Ancestry
  /** What was checked out when the pages were made, if that is known. */
  readonly checkout: Commit | null
}

const QUEUE = /^gh-readonly-queue\/(.+)\/pr-\d+-[\da-f]+$/
const ROUTINE = ['push', 'schedule', 'workflow_dispatch']

const branchOf = (ref: string): string | null =>
  ref.startsWith('refs/heads/') ? ref.slice('refs/heads/'.length) : null
const startAt = (sha: string) => (): Promise<string | null> => Promise.resolve(isSha(sha) ? sha : null)

function findPullStart(
  { head, base }: PullRequest,
  { context, ancestry, checkout }: EventFacts
): Promise<string | null> {
  // The event's base.sha can be older than the commit that the merge was built on.
  if (checkout?.parents[1] === head.sha) return startAt(checkout.parents[0] ?? '')()
  if (checkout?.sha === head.sha || context.event === 'workflow_run') return ancestry.mergeBase(base.ref, head.sha)
  if (context.event === 'pull_request_target') return startAt(checkout?.sha ?? context.sha)()
  const isOfMerge = !checkout || checkout.sha === context.sha || checkout.parents[0] === context.sha
  return isOfMerge ? ancestry.findParent(context.sha) : ancestry.mergeBase(base.ref, head.sha)
}

function situationOfPull(pull: PullRequest, runId: string | null, facts: EventFacts): Situation {
  const start = (): Promise<string | null> => findPullStart(pull, facts)
  return { commit: pull.head.sha, runId, base: pull.base.ref, start, pull, branch: null, isRoutine: false }
}

/** Found by the run's head commit. A fork could forge a pull request number in the run's artifacts. */
async function findPull(
  { head_sha, head_branch, head_repository }: WorkflowRun,
  api: Api
): Promise<PullRequest | null> {
  const head = `${head_repository?.owner?.login}:${head_branch}`
  const { data } = await api.call('pull-requests: read', ({ rest }) =>
    rest.pulls.list({ ...api.repository, state: 'open', head, per_page: 100 })
  )
  const [pull, another] = data.filter(one => one.head.sha === head_sha && one.head.repo?.id === head_repository?.id)
  return pull && !another ? pull : null
}

async function resolveWorkflowRun(run: WorkflowRun, facts: EventFacts): Promise<Situation> {
  const { context, api, ancestry } = facts
  const [commit, runId] = [run.head_sha, String(run.id)]
  const common = { commit, runId, pull: null, isRoutine: false }
  if (run.event.startsWith('pull_request')) {
    const pull = await findPull(run, api).catch((error: unknown) =>
      api.warn('The pull request cannot be looked up', error)
    )
    if (pull) return situationOfPull(pull, runId, facts)
    const base = context.payload.repository?.default_branch ?? 'main'
    return { ...common, base, branch: null, start: () => ancestry.mergeBase(base, commit) }
  }
  // A fork's branch may be called main too.
  const own = run.head_repository?.id === context.payload.repository?.id ? run.head_branch : null
  const start =
    run.event === 'push' || run.event === 'merge_group' ? () => ancestry.findParent(commit) : startAt(commit)
  return {
    ...common,
    base: QUEUE.exec(own ?? '')?.[1] ?? own,
    start,
    branch: ROUTINE.includes(run.event) && !QUEUE.test(own ?? '') ? own : null
  }
}

export async function resolveSituation(facts: EventFacts): Promise<Situation> {
  const { event, payload, sha, ref, runId } = facts.context
  if (payload.pull_request) return situationOfPull(payload.pull_request, runId, facts)
  if (payload.workflow_run) return resolveWorkflowRun(payload.workflow_run, facts)
  const common = { commit: sha, runId, pull: null, branch: null, isRoutine: false }
  if (payload.merge_group)
    return { ...common, base: branchOf(payload.merge_group.base_ref), start: startAt(payload.merge_group.base_sha) }
  const branch = branchOf(ref)
  const queuedFor = QUEUE.exec(branch ?? '')?.[1]
  const isOwn = !queuedFor && !payload.deleted && !payload.issue?.pull_request && !event.startsWith('pull_request')
  const isPush = event === 'push' && branch && !payload.deleted
  // A job that checked out another ref measured that one.
  const measured = facts.checkout?.sha ?? sha
  const start = isPush && measured === sha ? () => facts.ancestry.findParent(sha) : startAt(measured)
  return {
    ...common,
    base: queuedFor ?? branch,
    start,
    branch: isOwn ? branch : null,
    isRoutine: ROUTINE.includes(event)
  }
}
