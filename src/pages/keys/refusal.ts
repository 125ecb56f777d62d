import { Problem } from '../../core/problem.js'

/** For trying a reading out: undefined where the page does not allow it. */
export async function unlessRefused<Answer>(attempt: () => Answer | Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await attempt()
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}
