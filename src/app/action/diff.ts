import type { Diff } from '../../core/diff.js'
import { asProblem, Problem } from '../../core/problem.js'
import { fetchDiff } from '../../host/git/diff.js'
import { tipBeforePush } from '../../host/github/context.js'
import { remoteOf, type ActionStep } from './history.js'

/** A push is counted from the branch's earlier tip, and a new or rewritten branch from where it left the default one. */
function findBase({ context, situation, ancestry }: ActionStep): Promise<string | null> {
  const { branch, commit } = situation
  if (context.event !== 'push' || branch === null) return situation.start()
  const [before, main] = [tipBeforePush(context), context.payload.repository?.default_branch]
  if (before) return Promise.resolve(before)
  return main === undefined || main === branch ? situation.start() : ancestry.mergeBase(main, commit)
}

/** The change that a step judges. A schedule, a tag or a repository's first commit has none. */
export async function loadStepDiff(step: ActionStep): Promise<Diff | Problem | null> {
  const { inputs, context, situation, checkout } = step
  const head = situation.commit
  const checkedOut = checkout?.sha ?? context.sha
  // Under workflow_run the usual checkout is the default branch, and the reports are the triggering run's artifacts.
  const measured = context.event === 'workflow_run' && checkedOut === context.sha ? head : checkedOut
  try {
    const base = await findBase(step)
    if (situation.pull && base === measured && base !== head)
      return new Problem('the job checked out the base branch, which has none of the change. Run it on `pull_request`.')
    if (base === measured || base === head || (base === null && checkout?.parents.length === 0)) return null
    if (base === null)
      return new Problem('the commit that it starts from is not known. Give the job `permissions: contents: read`.')
    return await fetchDiff(remoteOf(step), inputs.directory, { base, head, measured })
  } catch (error) {
    return asProblem(error)
  }
}
