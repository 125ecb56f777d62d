import { error, info, warning } from '@actions/core'
import type { Result } from '../../core/suite.js'
import { asProblem, type Problem } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import { messagesOf } from '../../render/messages.js'
import * as words from '../../render/words.js'
import type { StepView } from './presentation.js'

// Annotations show on the run's page and in the pull request, so what is quoted from a page goes to the log alone.

/** A fixed word comes first, so that no text can start a workflow command. */
function say(word: string, text: string): void {
  info(`${word}: ${logLine(text)}`)
}

export function warn(problem: Problem): void {
  warning(logLine(problem.message))
  if (problem.detail) say('Detail', problem.detail)
}

export function fail(cause: unknown): void {
  const problem = asProblem(cause)
  error(logLine(problem.message))
  if (problem.detail) say('Detail', problem.detail)
}

export function logMessages(result: Result): void {
  for (const { level, text, full } of messagesOf(result)) {
    if (level === 'error') error(text)
    else warning(text)
    if (full !== text) say('Detail', full)
  }
}

export function logVerdicts(result: Result, view: StepView): void {
  void view
  for (const { suite, verdicts, notes, baseline } of result.suites) {
    say('Suite', suite)
    for (const verdict of words.worstFirst(verdicts)) {
      const title = words.titleOf(verdict.measure)
      say(
        'Measure',
        `${words.signOf(verdict)} ${title} ${words.valueOf(verdict)} (${verdict.color}) ${words.changeOf(verdict)}`
      )
      if (verdict.measure.error || !(verdict.color === 'red' || verdict.blocks)) continue
      const annotate = verdict.blocks ? error : warning
      const place = result.suites.length > 1 ? ` (${suite})` : ''
      annotate(logLine(`${title}${place} ${words.predicateOf(verdict)}`), { title: logLine(title, 200) })
    }
    for (const note of notes) if (note.level === 'info') say('Note', note.text)
    if (baseline) say('Baseline', words.baselineSentence(baseline))
  }
  say('Verdict', words.headline(result).text)
}
