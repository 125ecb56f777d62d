import { once } from '../../core/collections.js'
import { secretBlanker } from '../../core/secrets.js'
import { commitAt, type Commit } from '../../host/git/checkout.js'
import { Ancestry } from '../../host/github/ancestry.js'
import { Api } from '../../host/github/api.js'
import type { Context } from '../../host/github/context.js'
import { resolveSituation } from '../../host/github/situation.js'
import type { Job } from '../../pipeline.js'
import type { ActionStep } from './history.js'
import type { Inputs } from './inputs.js'
import { readSuites, type StepSuites } from './read.js'
import { identify, type Identity } from './suite.js'

/** A step that has read what it is to judge. */
export interface ReadStep extends StepSuites {
  readonly inputs: Inputs
  readonly context: Context
  readonly identity: Identity
  readonly api: Api
  readonly job: Job
  /** What this job has checked out. */
  readonly head: Commit | null
  /** What the event means. It may ask the API, so a job that only measures never calls it. */
  readonly resolve: () => Promise<ActionStep>
}

export async function readStep(inputs: Inputs, context: Context): Promise<ReadStep> {
  const identity = identify(inputs)
  const head = commitAt(inputs.directory, 'HEAD')
  const api = new Api(context, inputs.token)
  const resolve = once(async (): Promise<ActionStep> => {
    // Reading reports may need the diff, and so the event. Reading result files never does, and tells the checkout.
    const checkout = inputs.mode === 'report' ? ((await reading).checkout ?? null) : await head
    const ancestry = new Ancestry(api, inputs.directory, await head)
    const situation = await resolveSituation({ context, api, ancestry, checkout })
    return { inputs, context, ancestry, checkout, situation, isRepeat: identity.isRepeat }
  })
  const isShard = inputs.mode === 'measure'
  const loadDiff = once(async () => (await import('./diff.js')).loadStepDiff(await resolve()))
  const blank = secretBlanker(process.env, inputs.token)
  const place = { directory: inputs.directory, blank, isShard, ...(!isShard && { loadDiff }) }
  const reading: Promise<StepSuites> = readSuites(inputs, context, identity.suite, place)
  const read = await reading
  return { ...read, inputs, context, identity, api, resolve, head: await head, job: { ...place, config: read.config } }
}
