import { notice } from '@actions/core'
import { isRefusal, type Api } from '../../host/github/api.js'
import { readOnlyParty, runUrl } from '../../host/github/context.js'
import type { Situation } from '../../host/github/situation.js'
import type { Result } from '../../core/suite.js'
import { asProblem } from '../../core/problem.js'
import { isNews } from '../../render/trend.js'
import type { StepView } from './presentation.js'
import { renderMarkdown } from '../../render/summary/markdown.js'
import { headline } from '../../render/headline.js'
import { trackAccepted } from '../../render/summary/accepted.js'
import { verdictsOf } from '../../render/words.js'
import type { Inputs } from './inputs.js'
import { warn } from './log.js'

export interface Publication {
  readonly result: Result
  readonly suite: string
  readonly view: StepView
  readonly situation: Situation
  /** The step has run before in this job. */
  readonly isRepeat: boolean
}

function isWorthAComment(when: Inputs['comment'], result: Result): boolean {
  const verdicts = verdictsOf(result)
  if (when === 'always' || verdicts.some(({ color, blocks, measure }) => color === 'red' || blocks || measure.error))
    return true
  if (result.suites.some(suite => suite.isBlockedByUnapplied)) return true
  const hasNews = result.suites.some(
    ({ notes, unapplied }) => unapplied.length > 0 || notes.some(note => note.ofChange)
  )
  return when === 'on-change' && (hasNews || verdicts.some(isNews))
}

async function comment(
  api: Api,
  { comment: when, details }: Inputs,
  { result, suite, view, situation, isRepeat }: Publication
): Promise<void> {
  if (when === 'never') return
  if (!situation.pull) {
    const isOfPull = api.context.payload.workflow_run?.event.startsWith('pull_request')
    if (isOfPull) notice('There is no comment: no single open pull request has the measured commit for its head.')
    return
  }
  const { publishComment } = await import('../../host/github/comment.js')
  const clash = await publishComment(api, {
    pull: situation.pull.number,
    suite,
    runId: Number(situation.runId) || 0,
    isRepeat,
    mayCreate: isWorthAComment(when, result),
    render: (room, previous) => {
      const { result: tracked, marker } = trackAccepted(result, previous)
      const fits = (text: string): boolean => text.length + marker.length <= room
      return renderMarkdown(tracked, { ...view, fits, withoutMessages: details !== 'messages' }) + marker
    }
  })
  if (clash) warn(clash)
}

async function status(api: Api, { result, suite, view, situation }: Publication): Promise<void> {
  const { publishStatus } = await import('../../host/github/status.js')
  const verdict = { state: result.conclusion, text: headline(result, view).text }
  await publishStatus(api, situation.commit, suite, verdict, runUrl(api.context, situation.runId))
}

/** The comment and the status. Whatever goes wrong here is a warning, and never touches the gate. */
export async function publish(api: Api, inputs: Inputs, publication: Publication): Promise<void> {
  const party = readOnlyParty(api.context)
  const withheld: string[] = []
  const attempt = (what: string, work: Promise<void>): Promise<void> =>
    work.catch((error: unknown) => {
      if (party && isRefusal(error, 'permission', 'not found')) withheld.push(what)
      else warn(asProblem(error).at(`The ${what} cannot be written`))
    })
  await attempt('comment', comment(api, inputs, publication))
  if (inputs.status) await attempt('status', status(api, publication))
  if (withheld.length === 0) return
  const fix =
    party === 'Dependabot'
      ? 'Give the job `permissions` to write.'
      : 'A second workflow, on workflow_run with `mode: report`, can write it.'
  notice(
    `There is no ${withheld.join(' or ')}, because the token is read-only for ${party}. The job summary has it all. ${fix}`
  )
}
