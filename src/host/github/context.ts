import { readFileSync } from 'node:fs'
import { Problem } from '../../core/problem.js'
import { isSha } from '../git/checkout.js'

interface Repository {
  readonly id?: number
  readonly private?: boolean
  readonly visibility?: string
  readonly default_branch?: string
  readonly owner?: { readonly login?: string } | null
}

export interface PullRequest {
  readonly number: number
  readonly head: { readonly sha: string; readonly repo?: Repository | null }
  readonly base: { readonly ref: string }
  readonly user?: { readonly login?: string } | null
  readonly labels?: readonly { readonly name?: string }[]
}

export interface WorkflowRun {
  readonly id: number
  readonly run_attempt?: number
  readonly event: string
  readonly head_sha: string
  readonly head_branch: string | null
  readonly head_repository?: Repository | null
}

/** The parts of an event that Sparkgate looks at. */
export interface Payload {
  readonly repository?: Repository
  readonly pull_request?: PullRequest
  readonly workflow_run?: WorkflowRun
  readonly merge_group?: { readonly base_sha: string; readonly base_ref: string; readonly head_ref: string }
  readonly issue?: { readonly pull_request?: unknown }
  readonly before?: string
  readonly forced?: boolean
  readonly deleted?: boolean
  readonly commits?: readonly { readonly id: string; readonly message?: string }[]
}

/** What the runner says about this run. */
export interface Context {
  readonly event: string
  readonly payload: Payload
  readonly sha: string
  readonly ref: string
  readonly owner: string
  readonly repo: string
  readonly actor: string
  readonly runId: string | null
  readonly attempt: number
  readonly serverUrl: string
  readonly apiUrl: string
  readonly graphqlUrl: string
}

function readPayload(path: string | undefined): Payload {
  try {
    return (path ? (JSON.parse(readFileSync(path, 'utf8')) as Payload | null) : null) ?? {}
  } catch {
    throw new Problem('The event file that GITHUB_EVENT_PATH names cannot be read.')
  }
}

export function readContext(): Context {
  const { env } = process
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/')
  const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '')
  return {
    event: env.GITHUB_EVENT_NAME ?? '',
    payload: readPayload(env.GITHUB_EVENT_PATH),
    sha: env.GITHUB_SHA ?? '',
    ref: env.GITHUB_REF ?? '',
    owner,
    repo,
    actor: env.GITHUB_ACTOR ?? '',
    runId: env.GITHUB_RUN_ID || null,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    serverUrl: (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
    apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`
  }
}

/** The commit that the event is about: a pull request's head, and not its test merge. */
export const eventCommit = ({ payload, sha }: Context): string =>
  payload.pull_request?.head.sha ?? payload.workflow_run?.head_sha ?? sha

/** The tip that a push moved its branch on from. A new branch has none, and a force push left its own behind. */
export const tipBeforePush = ({ payload: { before, forced } }: Context): string | null =>
  isSha(before) && /[^0]/.test(before) && !forced ? before : null

export const repositoryUrl = ({ serverUrl, owner, repo }: Context): string => `${serverUrl}/${owner}/${repo}`
export const runUrl = (context: Context, id: string | null): string | null =>
  id && `${repositoryUrl(context)}/actions/runs/${id}`

/** A badge's address holds the figure, so only a public repository's may go to the badge service. */
export function isPublic({ serverUrl, payload: { repository } }: Context): boolean {
  return (
    serverUrl === 'https://github.com' &&
    repository?.private === false &&
    (repository.visibility ?? 'public') === 'public'
  )
}

/** "a fork" or "Dependabot" if this run is theirs, since GitHub gives them a read-only token. */
export function readOnlyParty({ event, payload: { pull_request: pull, repository }, actor }: Context): string | null {
  if (event === 'pull_request_target' || event === 'workflow_run') return null
  if (pull && pull.head.repo?.id !== repository?.id) return 'a fork'
  return actor === 'dependabot[bot]' || pull?.user?.login === 'dependabot[bot]' ? 'Dependabot' : null
}
