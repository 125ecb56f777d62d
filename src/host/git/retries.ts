import { defer, firstValueFrom, retry, timer } from 'rxjs'
import { Problem } from '../../core/problem.js'
import { LostRace, TransientFailure } from './refusals.js'

const OUTAGE_MS = 30_000
const LONGEST_OUTAGE_PAUSE_MS = 4000
const RACE_MS = 15 * 60_000
const LONGEST_RACE_PAUSE_MS = 90_000

/** Tries again for 30 seconds while the server cannot be reached, and for 15 minutes while others push first. */
export function withRetries<Answer>(attempt: () => Promise<Answer>): Promise<Answer> {
  const raceEnd = Date.now() + RACE_MS
  let outageEnd: number | undefined
  let started = 0
  const pauseAfter = (error: unknown, tries: number): number => {
    const now = Date.now()
    if (error instanceof TransientFailure) {
      outageEnd ??= now + OUTAGE_MS
      // As a plain problem it is not tried again by a caller that retries too.
      if (now >= outageEnd) throw new Problem(error.message, error.detail)
      return Math.min(100 * 2 ** tries * (1 + Math.random()), LONGEST_OUTAGE_PAUSE_MS, outageEnd - now)
    }
    if (!(error instanceof LostRace) || now > raceEnd) throw error
    outageEnd = undefined
    // A random pause, scaled to how long a try takes, spreads out the rivals.
    return Math.random() * Math.min(LONGEST_RACE_PAUSE_MS, (now - started) * 2 ** Math.min(tries, 3))
  }
  const attempts = defer(() => {
    started = Date.now()
    return attempt()
  })
  return firstValueFrom(attempts.pipe(retry({ delay: (error: unknown, tries) => timer(pauseAfter(error, tries)) })))
}
