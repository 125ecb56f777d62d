import { defaults, GitHub } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling } from '@octokit/plugin-throttling'

export type Client = InstanceType<typeof GitHub>

const REQUEST_MS = 20_000
/** For all rate limits of one step together. */
const LONGEST_WAIT_S = 90
const MOST_WAITS = 5
const silent = (): void => undefined

export function createClient(token: string, baseUrl: string): Client {
  let [waited, limited] = [0, 0]
  const mayWait = (seconds: number): boolean => {
    if (waited + seconds > LONGEST_WAIT_S || ++limited > MOST_WAITS) return false
    waited += seconds
    return true
  }
  // The toolkit's own fetch is the one that knows the runner's proxy.
  const viaProxy = defaults.request?.fetch as typeof fetch
  const timed: typeof fetch = (url, init) => viaProxy(url, { ...init, signal: AbortSignal.timeout(REQUEST_MS) })
  return new (GitHub.plugin(throttling, retry))({
    auth: token || undefined,
    baseUrl,
    userAgent: 'sparkgate',
    request: { fetch: timed },
    log: { debug: silent, info: silent, warn: silent, error: silent },
    retry: { retries: 3, retryAfterBaseValue: 200, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
    throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait }
  })
}
