import { isatty } from 'node:tty'
import { logLine } from '../../render/escape.js'

export const EXIT = { success: 0, failure: 1, error: 2 } as const

export function tell(level: 'error' | 'warning', text: string): void {
  process.stderr.write(`${level}: ${logLine(text)}\n`)
}

export function usesColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  // Not `stdout.isTTY`: it is undefined for a file, and picocolors then colours on Windows and wherever CI is set.
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isatty(process.stdout.fd) && TERM !== 'dumb'
}
