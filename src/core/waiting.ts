import { defer, firstValueFrom, retry, throwError, timer } from 'rxjs'

const FIRST_PAUSE_MS = 50
const LONGEST_PAUSE_MS = 500

class Unsettled extends Error {}

/**
 * Repeats `attempt`, with growing pauses, until its answer is settled or the time is up.
 * The attempt is told when it is the last, and that one's answer stands.
 */
export function untilSettled<Answer>(
  waitMs: number,
  attempt: (isLast: boolean) => Promise<Answer>,
  isSettled: (answer: Answer) => boolean
): Promise<Answer> {
  const deadline = Date.now() + waitMs
  const attempts = defer(async () => {
    const isLast = Date.now() >= deadline
    const answer = await attempt(isLast)
    if (isLast || isSettled(answer)) return answer
    throw new Unsettled()
  })
  const pause = (tries: number): number =>
    Math.max(0, Math.min(FIRST_PAUSE_MS * 2 ** (tries - 1), LONGEST_PAUSE_MS, deadline - Date.now()))
  return firstValueFrom(
    attempts.pipe(
      retry({
        delay: (error, tries) => (error instanceof Unsettled ? timer(pause(tries)) : throwError(() => error as unknown))
      })
    )
  )
}
