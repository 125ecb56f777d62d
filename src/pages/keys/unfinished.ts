import type { Reading } from '../types.js'
import type { Page } from '../tree/page.js'
import { Problem } from '../../core/problem.js'

/** What to make of a page that has no end tag: pages written by hand often lack one, but so do unfinished ones. */
export type WhenUnended = 'warn' | 'refuse' | 'refuse if cut off'

export const STILL_WRITING = 'If it is still being written, set `wait`.'

/** Whether a page is to be read as one that may be cut off. Throws where it is to be waited for. */
export function isCutOff(page: Page, whenUnended: WhenUnended): boolean {
  // A fragment has no end tag to wait for, so only an open element shows that more is to come.
  const isFragment =
    whenUnended !== 'warn' && !/<(?:html|body)[\s>]/i.test(page.start) && !page.bytes.includes('</html')
  if (!page.lacksEnd && !(isFragment && page.stopsInsideElement)) return false
  const isOpen = whenUnended === 'refuse' || page.stopsInsideElement
  if (!isOpen || whenUnended === 'warn') return isOpen
  throw new Problem(
    'the page was still unfinished when the wait ran out. Check the step that writes it, or raise `wait`.'
  )
}

export function dependsOnTheEnd({ pick = 'single', row, each, optional, default: fallback }: Reading): boolean {
  const takesOne = pick === 'single' || pick === 'first' || typeof pick === 'number'
  return !takesOne || row === 'last' || each !== undefined || !!optional || !!fallback
}
