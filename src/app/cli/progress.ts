import type { Progress } from '../../history/format/contents.js'
import { logLine } from '../../render/escape.js'

const CLEAR_LINE = '\r\x1b[K'

/** Does some work with one line on a terminal that says how far it is. The line is gone afterwards. */
export async function withProgress<Answer>(work: (progress: Progress) => Promise<Answer>): Promise<Answer> {
  const { stderr } = process
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => undefined)
  let shown = ''
  try {
    return await work((doing, share) => {
      // A line that wraps could not be cleared, and a character may be two columns wide.
      const text = logLine(doing, Math.max(10, Math.floor((stderr.columns || 80) / 2) - 4))
      const line = `${text}${share === undefined ? '…' : ` ${Math.floor(share * 100)}%`}`
      if (line !== shown) stderr.write(CLEAR_LINE + (shown = line))
    })
  } finally {
    if (shown) stderr.write(CLEAR_LINE)
  }
}
