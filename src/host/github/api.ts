import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { asProblem, messageOf, Problem } from '../../core/problem.js'
import type { Client } from './client.js'
import type { Context } from './context.js'

type Refusal = 'permission' | 'rate limit' | 'locked' | 'not found' | 'invalid' | 'certificate' | 'unavailable'

class ApiProblem extends Problem {
  constructor(
    readonly refusal: Refusal,
    message: string,
    detail: string
  ) {
    super(message, detail)
  }
}

export function isRefusal(error: unknown, ...refusals: Refusal[]): error is Problem {
  return error instanceof ApiProblem && refusals.includes(error.refusal)
}

interface Failure {
  readonly status?: number
  readonly response?: { readonly headers?: Readonly<Record<string, string | undefined>> }
}

function refusalOf(error: unknown): Refusal {
  const { status = 500, response } = error as Failure
  const isLimit =
    /rate limit|secondary rate/i.test(messageOf(error)) || response?.headers?.['x-ratelimit-remaining'] === '0'
  if (!response && /certificate/i.test(messageOf(error))) return 'certificate'
  if (status === 429 || (status === 403 && isLimit)) return 'rate limit'
  if (status === 403 && /\blocked\b/i.test(messageOf(error))) return 'locked'
  if (status === 401 || status === 403) return 'permission'
  return status === 404 || status === 410 ? 'not found' : status < 500 ? 'invalid' : 'unavailable'
}

function describe(refusal: Refusal, permission: string): string {
  return {
    permission: `the token is refused. Give the job \`permissions: ${permission}\`.`,
    'not found': `GitHub finds no such thing, or the token may not see it. Check that the job has \`permissions: ${permission}\`.`,
    'rate limit': "GitHub's rate limit is used up for longer than a step should wait. Run the job again later.",
    locked: 'the conversation is locked. Unlock it, and run the job again.',
    invalid: 'GitHub rejects the request; see the log.',
    certificate: "the server's certificate is not trusted. For a private CA, name its file in NODE_EXTRA_CA_CERTS.",
    unavailable: "GitHub's API does not answer. Run the job again later."
  }[refusal]
}

/** GitHub's API. Octokit is loaded with the first request, which a usual push never makes. */
export class Api {
  readonly repository: { owner: string; repo: string }
  /** Lookups that failed, for the summary. */
  readonly notes: Note[] = []
  private client?: Promise<Client>

  constructor(
    readonly context: Context,
    private readonly token: string
  ) {
    this.repository = { owner: context.owner, repo: context.repo }
  }

  warn(what: string, error: unknown): null {
    const { message, detail } = asProblem(error).at(what)
    this.notes.push(warning(message, detail))
    return null
  }

  /** `permission` is what the request needs, for the message. */
  async call<Answer>(permission: string, request: (client: Client) => Promise<Answer>): Promise<Answer> {
    const client = await (this.client ??= import('./client.js').then(({ createClient }) =>
      createClient(this.token, this.context.apiUrl)
    ))
    try {
      return await request(client)
    } catch (error) {
      const refusal = refusalOf(error)
      throw new ApiProblem(refusal, describe(refusal, permission), `GitHub said: ${messageOf(error).slice(0, 300)}`)
    }
  }
}
