import type { Result } from '../../core/suite.js'
import { isPublic, type Context } from '../../host/github/context.js'
import type { BadgeStyle } from '../../render/badge.js'
import { fitsSummary, renderMarkdown } from '../../render/summary/markdown.js'
import type { ActionStep } from './history.js'
import type { Inputs } from './inputs.js'

export interface StepView {
  readonly badges: BadgeStyle
}

/** How this step shows its result. `step` is null in a job that only measures. */
export function prepareView(
  result: Result,
  inputs: Inputs,
  context: Context,
  step: ActionStep | null
): Promise<{ result: Result; view: StepView; markdown: string }> {
  void step
  const badges = inputs.badges === 'auto' ? (isPublic(context) ? 'shields' : 'emoji') : inputs.badges
  return Promise.resolve({ result, view: { badges }, markdown: renderMarkdown(result, { badges, fits: fitsSummary }) })
}
