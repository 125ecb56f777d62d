import type { Conclusion } from '../../core/model.js'
import { oneLine } from '../../core/text.js'
import type { Api } from './api.js'

/** GitHub refuses longer texts here, and any character of four bytes. */
const plain = (text: string, longest: number): string => oneLine(text.replace(/[^\0-\uffff]/gu, '?'), longest - 1)

export async function publishStatus(
  api: Api,
  sha: string,
  suite: string,
  { state, text }: { state: Conclusion; text: string },
  url: string | null
): Promise<void> {
  await api.call('statuses: write', ({ rest }) =>
    rest.repos.createCommitStatus({
      ...api.repository,
      sha,
      state,
      context: plain(`sparkgate/${suite}`, 255),
      description: plain(text, 140),
      target_url: url
    })
  )
}
