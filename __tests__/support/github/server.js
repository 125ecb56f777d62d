import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { JOB_TOKEN } from '../action.js'
import { operationOf } from './description.js'
import { Origin } from './origin.js'
import { ROUTES } from './routes.js'

export const TOKENS = {
  job: JOB_TOKEN,
  readOnly: 'ghs_readOnlyToken',
  app: 'ghs_appToken',
  person: 'ghp_personalToken'
}
const ACCOUNTS = {
  [TOKENS.job]: { login: 'github-actions[bot]', mayWrite: true },
  [TOKENS.readOnly]: { login: 'github-actions[bot]', mayWrite: false },
  [TOKENS.app]: { login: 'example-app[bot]', mayWrite: true },
  [TOKENS.person]: { login: 'octocat', mayWrite: true }
}

/** A loopback stand-in for GitHub: real git over HTTP, and the API routes that Sparkgate uses. */
export class StandIn {
  comments = []
  statuses = []
  pulls = []
  isLocked = false
  /** Operation ids in the order of their requests; `git fetch` and `git push` for the exchanges of git. */
  requests = []
  /** Requests that GitHub's description does not allow. */
  violations = []
  /** Bytes of git's answers. */
  sent = 0
  #faults = []
  #lastId = 0
  #server = createServer((request, response) => void this.#handle(request, response))

  static async start(root) {
    const github = new StandIn()
    github.origin = new Origin(root)
    await new Promise(resolve => github.#server.listen(0, '127.0.0.1', resolve))
    github.url = `http://127.0.0.1:${github.#server.address().port}`
    return github
  }

  stop() {
    this.#server.closeAllConnections()
    this.#server.close()
  }

  get apiRequests() {
    return this.requests.filter(name => !name.startsWith('git '))
  }

  commentsOn(pull) {
    return this.comments.filter(comment => comment.pull === pull)
  }

  addComment(pull, login, body) {
    const comment = { id: ++this.#lastId, pull, user: login && { login }, body }
    this.comments.push(comment)
    return comment
  }

  /**
   * The next `times` requests of this name go wrong. `answer` is `[status, body, headers]`, 'drop' to cut the
   * connection, 'lose' to carry the request out and then cut it, or a function to call before carrying it out.
   */
  fail(name, answer, times = 1) {
    this.#faults.push({ name, answer, times })
  }

  async #handle(request, response) {
    const url = new URL(request.url, this.url)
    const raw = await buffer(request).catch(() => null)
    if (!raw) return
    const isGit = url.pathname.includes('.git/')
    const credential = request.headers.authorization?.split(' ')[1] ?? ''
    const account =
      ACCOUNTS[isGit ? Buffer.from(credential, 'base64').toString().replace('x-access-token:', '') : credential]
    let fault
    const respond = (status, body, headers = {}) => {
      if (fault === 'lose') return request.socket.destroy()
      if (Buffer.isBuffer(body)) this.sent += body.length
      response.writeHead(status, {
        'content-type': isGit ? 'text/plain' : 'application/json',
        ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]))
      })
      response.end(Buffer.isBuffer(body) || typeof body === 'string' ? body : JSON.stringify(body))
    }
    try {
      const body = isGit || raw.length === 0 ? undefined : JSON.parse(raw)
      const { operationId: name, parameters } = isGit
        ? { operationId: gitExchange(request, url) }
        : url.pathname === '/api/graphql'
          ? { operationId: 'graphql' }
          : operationOf(request.method, url, body)
      this.requests.push(name)
      fault = this.#faults.find(one => one.name === name && one.times-- > 0)?.answer
      if (typeof fault === 'function') await fault()
      if (fault === 'drop') return request.socket.destroy()
      if (Array.isArray(fault)) return respond(...fault)
      if (!account) return respond(401, { message: 'Bad credentials' }, { 'www-authenticate': 'Basic realm="GitHub"' })
      if (!isGit) return respond(...ROUTES[name](this, { parameters, body, url, account }))
      if (name.startsWith('git push') && !account.mayWrite)
        return respond(403, 'Write access to repository not granted.\n')
      this.origin.serve(request, url, raw, respond)
    } catch (error) {
      // Git knows no such commit.
      if (error.status) return respond(404, { message: 'Not Found' })
      this.violations.push(error.message)
      respond(400, { message: error.message })
    }
  }
}

function gitExchange(request, url) {
  const verb = `${url.pathname}${url.search}`.includes('receive-pack') ? 'push' : 'fetch'
  return request.method === 'GET' ? `git ${verb} hello` : `git ${verb}`
}
