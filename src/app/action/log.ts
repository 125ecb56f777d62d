import { error, info, notice, warning } from '@actions/core'
import type { Result } from '../../core/suite.js'
import { asProblem, type Problem } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import { messagesOf } from '../../render/messages.js'
import { changeOf } from '../../render/trend.js'
import * as words from '../../render/words.js'
import { annotationsOf } from '../../render/annotations.js'
import { headline } from '../../render/headline.js'
import type { View } from '../../render/view.js'

// Annotations show on the run's page and in the pull request, so a problem's `detail` goes to the log alone.

const ANNOTATE = { error, warning, notice }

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

export function logVerdicts(result: Result, view: View): void {
  const used = messagesOf(result).map(({ level }) => level)
  for (const { level, message, ...place } of annotationsOf(result, used)) ANNOTATE[level](message, place)
  for (const { suite, verdicts, notes, baseline } of result.suites) {
    say('Suite', suite)
    for (const verdict of words.worstFirst(verdicts)) {
      const [sign, title] = [words.signOf(verdict), words.titleOf(verdict.measure)]
      say('Measure', `${sign} ${title} ${words.valueOf(verdict)} (${verdict.color}) ${changeOf(verdict)}`)
    }
    for (const note of notes) if (note.level === 'info') say('Note', note.text)
    if (baseline) say('Baseline', words.baselineSentence(baseline))
  }
  say('Verdict', headline(result, view).text)
}
