import { defer, firstValueFrom, retry, throwError, timer, type Observable } from 'rxjs'
import { pathName } from '../files/path-name.js'
import { Problem } from '../../core/problem.js'
import { isRefusal, type Api } from './api.js'

/** A higher id is a newer run. */
interface Author {
  readonly runId: number
  readonly attempt: number
}

export interface Comment {
  readonly pull: number
  readonly suite: string
  readonly runId: number
  /** This step may have commented in this attempt already. Otherwise such a comment is another job's. */
  readonly isRepeat: boolean
  /** The summary, given how many characters it may have and the comment that it replaces. */
  readonly render: (room: number, previous: string | null) => string
  /** Without this, an existing comment is still brought up to date. */
  readonly mayCreate: boolean
}

interface Posted extends Author {
  readonly id: number
  readonly body: string
}

/** The request to create the comment got no answer, so it may or may not exist. */
class LostAnswer extends Problem {}

const LONGEST = 65_536
const WRITE = 'pull-requests: write'
const JOB_TOKEN_LOGIN = 'github-actions[bot]'

// Two hyphens may not stand inside an HTML comment.
const markerOf = (suite: string): string => `<!-- sparkgate suite=${pathName(suite).replace(/--/g, '+')} run=`

/** GraphQL answers for the job's token and an app's, which /user refuses. */
async function fetchOwnLogin(api: Api): Promise<string> {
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

const newerFirst = (a: Author, b: Author): number => b.runId - a.runId || b.attempt - a.attempt
const comparable = (body: string): string =>
  body
    .replace(/\r/g, '')
    .replace(/^(.*?) attempt=\d+ -->/, '$1 -->')
    .trim()

/** By marker and login, since anyone can paste the marker. The newest run's comes first. */
async function listOwn(api: Api, { pull, suite }: Comment, knownLogin?: string): Promise<Posted[]> {
  const parameters = { ...api.repository, issue_number: pull, per_page: 100 }
  const all = await api.call(WRITE, client => client.paginate(client.rest.issues.listComments, parameters))
  const marker = markerOf(suite)
  const marked = all.filter(({ body }) => body?.startsWith(marker))
  const login = marked.length > 0 ? (knownLogin ?? (await fetchOwnLogin(api))).toLowerCase() : null
  return marked
    .filter(({ user }) => user?.login.toLowerCase() === login)
    .map(({ id, body = '' }) => {
      const [, runId = 0, attempt = 1] = /^(\d+)(?: attempt=(\d+))?/.exec(body.slice(marker.length)) ?? []
      return { id, body: comparable(body), runId: Number(runId), attempt: Number(attempt) }
    })
    .sort((a, b) => newerFirst(a, b) || a.id - b.id)
}

/** Gives the login that wrote it. */
async function create(api: Api, pull: number, body: string): Promise<string | undefined> {
  // A request whose answer was lost may have been carried out, so it is not simply sent again.
  const parameters = { ...api.repository, issue_number: pull, body, request: { retries: 0 } }
  try {
    return (await api.call(WRITE, ({ rest }) => rest.issues.createComment(parameters))).data.user?.login
  } catch (error) {
    throw isRefusal(error, 'unavailable') ? new LostAnswer(error.message, error.detail) : error
  }
}

/** Deletes the comments of older runs, and copies. Different comments of the newest run are those of different jobs. */
async function deleteOutdated(api: Api, posted: readonly Posted[]): Promise<void> {
  const isOutdated = ({ runId, body }: Posted, at: number): boolean =>
    runId !== posted[0]?.runId || posted.findIndex(other => other.body === body) < at
  for (const { id } of posted.filter(isOutdated)) {
    await api
      .call(WRITE, ({ rest }) => rest.issues.deleteComment({ ...api.repository, comment_id: id }))
      .catch((error: unknown) => {
        if (!isRefusal(error, 'not found')) throw error
      })
  }
}

/** Whether another job of this run has commented under the same suite, as two calls of one workflow do. */
function isShared(posted: readonly Posted[], comment: Comment & Author, body: string): boolean {
  const ofRun = posted.filter(one => one.runId === comment.runId)
  const others = ofRun.filter(one => one.body !== body)
  const hasSeveral = new Set(ofRun.map(one => one.body)).size > 1
  return hasSeveral || (!comment.isRepeat && others.some(one => one.attempt === comment.attempt))
}

async function upsert(api: Api, comment: Comment & Author): Promise<{ isShared: boolean }> {
  const { suite, runId, attempt } = comment
  const head = `${markerOf(suite)}${runId}${attempt > 1 ? ` attempt=${attempt}` : ''} -->\n`
  const render = (previous: string | null): string => head + comment.render(LONGEST - head.length, previous)
  let posted = await listOwn(api, comment)
  const [newest, ...older] = posted
  const body = render(newest?.body ?? null)
  const text = comparable(body)
  const isNews = !posted.some(one => one.body === text || one.runId > runId)
  const needsOwn = !newest || isShared(posted, comment, text)
  if (isNews && !needsOwn && newerFirst(comment, newest) <= 0) {
    await api.call(WRITE, ({ rest }) => rest.issues.updateComment({ ...api.repository, comment_id: newest.id, body }))
    posted = [{ id: newest.id, body: text, runId, attempt }, ...older]
  } else if (isNews && needsOwn && comment.mayCreate) {
    // Another run may have created one at the same moment. Each then lists again, and both keep the same one.
    posted = await listOwn(api, comment, await create(api, comment.pull, newest ? render(null) : body))
  }
  await deleteOutdated(api, posted)
  return { isShared: isShared(posted, comment, text) }
}

/** Leaves the pull request with the newest run's comment for this suite. Gives a warning, if there is one. */
export async function publishComment(api: Api, comment: Comment): Promise<Problem | null> {
  const delay = (error: unknown, tries: number): Observable<unknown> =>
    error instanceof LostAnswer ? timer(200 * tries) : throwError(() => error)
  // Under workflow_run the attempt is the triggering run's, and several runs may report on it.
  const trigger = api.context.payload.workflow_run
  const own = {
    ...comment,
    attempt: trigger?.run_attempt ?? api.context.attempt,
    isRepeat: comment.isRepeat || !!trigger
  }
  const outcome = await firstValueFrom(defer(() => upsert(api, own)).pipe(retry({ count: 3, delay })))
  if (!outcome.isShared) return null
  return new Problem(
    `Another job of this run has the suite "${comment.suite}" too, so its comment is left alone. Give each its own \`suite\`.`
  )
}
