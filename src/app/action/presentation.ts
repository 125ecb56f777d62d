import type { Result } from '../../core/suite.js'
import type { History } from '../../history/baseline/load.js'
import { SERIES_ROOT } from '../../history/format/layout.js'
import { pathName } from '../../host/files/path-name.js'
import { isPublic, repositoryUrl, runUrl, type Context } from '../../host/github/context.js'
import type { BadgeStyle } from '../../render/badge.js'
import { fitsSummary, renderMarkdown } from '../../render/summary/markdown.js'
import type { View } from '../../render/view.js'
import { verdictsOf } from '../../render/words.js'
import type { ActionStep } from './history.js'
import type { Inputs } from './inputs.js'
import { withoutDetails } from './without-details.js'

export interface StepView extends View {
  readonly badges: BadgeStyle
}

interface Presentation {
  /** With only what may be shown. */
  readonly result: Result
  readonly view: StepView
  /** The job summary. */
  readonly markdown: string
}

interface SuiteOfStep {
  readonly suite: string
  readonly history: History | null
}

/** Likely where the suite is named otherwise than its job, as in a matrix, or the history has other suites. */
async function mayBeOneOfSeveral({ suite, history }: SuiteOfStep): Promise<boolean> {
  if (suite !== (process.env.GITHUB_JOB || 'default')) return true
  const stored = await history?.store
    .snapshot()
    .then(snapshot => snapshot.list(SERIES_ROOT))
    .catch(() => [])
  return stored?.some(name => name !== pathName(suite)) ?? false
}

async function findView(result: Result, step: ActionStep, own: SuiteOfStep | undefined): Promise<View> {
  const { inputs, context, situation } = step
  const isMerge =
    situation.pull !== null ||
    /^(?:merge_group|pull_request)/.test(context.payload.workflow_run?.event ?? context.event)
  const hasBranch =
    !inputs.historyDir && !inputs.against && (own?.history?.recording || result.suites.some(({ baseline }) => baseline))
  const url = repositoryUrl(context)
  return {
    isMerge,
    // After recording, a look at the history would cost another fetch. Only comments need telling apart.
    suite:
      own && (await mayBeOneOfSeveral(situation.pull ? own : { ...own, history: null }))
        ? (result.suites[0]?.suite ?? own.suite)
        : undefined,
    acceptLabel: situation.pull ? inputs.acceptLabel : undefined,
    commit: situation.commit,
    repositoryUrl: url,
    runUrl: runUrl(context, situation.runId) ?? undefined,
    reportUrl:
      verdictsOf(result).find(({ measure }) => measure.link?.startsWith(`${url}/actions/runs/`))?.measure.link ??
      undefined,
    historyUrl: hasBranch ? `${url}/tree/${inputs.historyBranch.replace(/[%#]/g, encodeURIComponent)}` : undefined
  }
}

/** How this step shows its result. `step` is null in a job that only measures. */
export async function prepareView(
  judged: Result,
  inputs: Inputs,
  context: Context,
  step: ActionStep | null,
  own?: SuiteOfStep
): Promise<Presentation> {
  // A report job has no pages. The links of the jobs that measured came with their result files.
  const attaches = inputs.attach && inputs.mode !== 'report'
  const linked = attaches ? await (await import('./attach.js')).attachReports(judged, inputs, context) : judged
  const result = inputs.details === 'none' ? withoutDetails(linked) : linked
  const badges = inputs.badges === 'auto' ? (isPublic(context) ? 'shields' : 'emoji') : inputs.badges
  const view = { badges, ...(step && (await findView(result, step, own))) }
  return { result, view, markdown: renderMarkdown(result, { ...view, fits: fitsSummary }) }
}
