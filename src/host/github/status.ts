import type { Result } from '../../core/model.js'
import { oneLine } from '../../render/escape.js'
import { headline } from '../../render/words.js'
import type { Api } from './api.js'

/** GitHub refuses longer texts here, and any character of four bytes. */
const plain = (text: string, longest: number): string => oneLine(text.replace(/[^\0-\uffff]/gu, '?'), longest - 1)

export async function publishStatus(
  api: Api,
  sha: string,
  suite: string,
  result: Result,
  url: string | null
): Promise<void> {
  await api.call('statuses: write', ({ rest }) =>
    rest.repos.createCommitStatus({
      ...api.repository,
      sha,
      state: result.conclusion,
      context: plain(`sparkgate/${suite}`, 255),
      description: plain(headline(result).text, 140),
      target_url: url
    })
  )
}
