import type { Result } from '../core/suite.js'
import { explain } from '../core/problem.js'
import { logLine } from './escape.js'
import { unappliedSentences } from './explain.js'

export interface Message {
  readonly level: 'error' | 'warning'
  /** What may be published. */
  readonly text: string
  /** The same, with whatever is quoted from a page. For the log only. */
  readonly full: string
}

/** What went wrong in a run: measures that could not be read, rules that were not applied, and warnings. */
export function messagesOf({ suites }: Result): Message[] {
  return suites.flatMap(judged => {
    const { suite, verdicts, notes } = judged
    const message = (level: Message['level'], text: string, full: string): Message => {
      const place = suites.length > 1 ? `${suite}: ` : ''
      return { level, text: logLine(place + text), full: logLine(place + full) }
    }
    const errors = verdicts.flatMap(({ measure: { id, error } }) => {
      const name = error?.message.startsWith(`${id}: `) ? '' : `${id}: `
      return error ? [message('error', name + error.message, name + explain(error))] : []
    })
    const warnings = notes.filter(note => note.level === 'warning')
    const unapplied = unappliedSentences(judged).map(text =>
      message(judged.isBlockedByUnapplied ? 'error' : 'warning', text, text)
    )
    return [
      ...errors,
      ...unapplied,
      ...warnings.map(({ text, detail }) => message('warning', text, `${text} ${detail ?? ''}`))
    ]
  })
}
