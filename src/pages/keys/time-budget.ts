import { createContext, Script } from 'node:vm'
import { LIMITS } from '../../core/limits.js'
import { Problem } from '../../core/problem.js'

const CALL = new Script('work()')
const overBudget = new Set<string>()
let context: { work?: () => unknown } | undefined

/**
 * Runs our own function, which applies a user's expression, and stops it when the time is up.
 * Only `vm` can interrupt a regular expression; nothing from a page or a config is run as code.
 */
export function withinBudget<Answer>(expression: string, work: () => Answer): Answer {
  try {
    // An expression that ran out of time once is not given the same time again for each further file.
    if (!overBudget.has(expression)) {
      context ??= createContext({})
      context.work = work
      return CALL.runInContext(context, { timeout: LIMITS.patternMs }) as Answer
    }
  } catch (error) {
    // The error is made in the other context, and is no instance of any class of ours.
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    overBudget.add(expression)
  }
  throw new Problem(
    `${expression} took more than the limit of ${LIMITS.patternMs / 1000} s. Avoid nested repeats such as (a+)+, or narrow the text with \`select\`.`
  )
}
