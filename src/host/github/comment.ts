import { defer, firstValueFrom, retry, throwError, timer, type Observable } from 'rxjs'
import { pathName } from '../files/path-name.js'
import { Problem } from '../../core/problem.js'
import { isRefusal, type Api } from './api.js'

export interface Comment {
  readonly pull: number
  readonly suite: string
  /** A higher number is a newer run. */
  readonly runId: number
  /** The report, given how many characters it may have. */
  readonly render: (room: number) => string
  /** Without this, an existing comment is still brought up to date. */
  readonly mayCreate: boolean
}

interface Posted {
  readonly id: number
  readonly body: string
  readonly runId: number
}

/** The request to create the comment got no answer, so it may or may not exist. */
class LostAnswer extends Problem {}

const LONGEST = 65_536
const WRITE = 'pull-requests: write'
const JOB_TOKEN_LOGIN = 'github-actions[bot]'

// Two hyphens may not stand inside an HTML comment.
const markerOf = (suite: string): string => `<!-- sparkgate suite=${pathName(suite).replace(/--/g, '+')} run=`

/** GraphQL answers for the job's token and an app's, which /user refuses. */
async function ownLogin(api: Api): Promise<string> {
  try {
    const answer: { data?: { data?: { viewer?: { login?: string } } } } = await api.call(WRITE, client =>
      client.request(`POST ${api.context.graphqlUrl}`, { query: 'query { viewer { login } }' })
    )
    const login = answer.data?.data?.viewer?.login
    if (login) return login
  } catch (error) {
    if (isRefusal(error, 'rate limit')) throw error
  }
  try {
    return (await api.call(WRITE, ({ rest }) => rest.users.getAuthenticated())).data.login
  } catch (error) {
    if (isRefusal(error, 'permission', 'not found')) return JOB_TOKEN_LOGIN
    throw error
  }
}

/** By marker and author, since anyone can paste the marker. The newest run's comes first. */
async function ownComments(api: Api, { pull, suite }: Comment): Promise<Posted[]> {
  const parameters = { ...api.repository, issue_number: pull, per_page: 100 }
  const all = await api.call(WRITE, client => client.paginate(client.rest.issues.listComments, parameters))
  const marker = markerOf(suite)
  const marked = all.filter(({ body }) => body?.startsWith(marker))
  const login = marked.length > 0 ? (await ownLogin(api)).toLowerCase() : null
  return marked
    .filter(({ user }) => user?.login.toLowerCase() === login)
    .map(({ id, body = '' }) => ({ id, body, runId: parseInt(body.slice(marker.length), 10) || 0 }))
    .sort((a, b) => b.runId - a.runId || a.id - b.id)
}

async function upsert(api: Api, comment: Comment): Promise<void> {
  const [kept, ...duplicates] = await ownComments(api, comment)
  const head = `${markerOf(comment.suite)}${comment.runId} -->\n`
  const body = head + comment.render(LONGEST - head.length)
  const { repository } = api
  const isChanged = kept?.body.replace(/\r/g, '').trim() !== body.trim()
  if (kept && kept.runId <= comment.runId && isChanged) {
    await api.call(WRITE, ({ rest }) => rest.issues.updateComment({ ...repository, comment_id: kept.id, body }))
  } else if (!kept && comment.mayCreate) {
    // A request whose answer was lost may have been carried out, so it is not simply sent again.
    await api
      .call(WRITE, ({ rest }) =>
        rest.issues.createComment({ ...repository, issue_number: comment.pull, body, request: { retries: 0 } })
      )
      .catch((error: unknown) => {
        throw isRefusal(error, 'unavailable') ? new LostAnswer(error.message, error.detail) : error
      })
  }
  for (const { id } of duplicates) {
    await api
      .call(WRITE, ({ rest }) => rest.issues.deleteComment({ ...repository, comment_id: id }))
      .catch((error: unknown) => {
        if (!isRefusal(error, 'not found')) throw error
      })
  }
}

/** Leaves the pull request with one comment for this suite, holding the newest run's report. */
export function publishComment(api: Api, comment: Comment): Promise<void> {
  const delay = (error: unknown, tries: number): Observable<unknown> =>
    error instanceof LostAnswer ? timer(200 * tries) : throwError(() => error)
  return firstValueFrom(defer(() => upsert(api, comment)).pipe(retry({ count: 3, delay })))
}
