import type { Api } from './api.js'
import type { PullRequest } from './context.js'
import type { Situation } from './situation.js'

/** A queue may merge several pull requests in one push. */
const MOST_MERGES = 5

const hasLabel = (labels: PullRequest['labels'], label: string): boolean =>
  !!labels?.some(({ name }) => name?.toLowerCase() === label.toLowerCase())

/** Asked of the API, since a re-run gets the event as it was before the label was added. */
async function hasLabelNow(api: Api, number: number, label: string): Promise<boolean> {
  const parameters = { ...api.repository, issue_number: number, per_page: 100 }
  return hasLabel(
    await api.call('pull-requests: read', client => client.paginate(client.rest.issues.listLabelsOnIssue, parameters)),
    label
  )
}

async function findMergedWithLabel(api: Api, { commit, base }: Situation, label: string): Promise<number | null> {
  const others = (api.context.payload.commits ?? []).filter(
    ({ id, message = '' }) =>
      id !== commit && /^Merge pull request #\d|^.*\(#\d+\)$/m.test(message.split('\n')[0] ?? '')
  )
  for (const sha of [commit, ...others.map(({ id }) => id).reverse()].slice(0, MOST_MERGES)) {
    const { data } = await api.call('pull-requests: read', ({ rest }) =>
      rest.repos.listPullRequestsAssociatedWithCommit({ ...api.repository, commit_sha: sha, per_page: 100 })
    )
    const accepted = data.find(pull => pull.merged_at && pull.base.ref === base && hasLabel(pull.labels, label))
    if (accepted) return accepted.number
  }
  return null
}

/** The number of the pull request whose label accepts this change, if there is one. */
export async function acceptingPull(api: Api, situation: Situation, label: string): Promise<number | null> {
  const { event, payload, ref, attempt } = api.context
  const queued = /\/gh-readonly-queue\/.+\/pr-(\d+)-[\da-f]+$/.exec(`/${payload.merge_group?.head_ref ?? ref}`)?.[1]
  const number = situation.pull?.number ?? (queued ? Number(queued) : null)
  if (number === null)
    return (payload.workflow_run?.event ?? event) === 'push' ? findMergedWithLabel(api, situation, label) : null
  try {
    return (await hasLabelNow(api, number, label)) ? number : null
  } catch (error) {
    // On a first attempt the event is only moments old.
    if (attempt === 1 && hasLabel(situation.pull?.labels, label)) return number
    throw error
  }
}
