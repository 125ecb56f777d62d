import { appendFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setOutput } from '@actions/core'
import type { Config } from '../../config/types.js'
import type { Result } from '../../core/suite.js'
import { messageOf, Problem } from '../../core/problem.js'
import { formatResult, valuesOf, type Origin } from '../result-file/write.js'
import { pathName } from '../../host/files/path-name.js'
import { warn } from './log.js'
import type { Identity } from './suite.js'

/** The file names differ by leg, shard and attempt, so that downloading artifacts into one folder loses none. */
export async function writeOutputs(
  result: Result,
  markdown: string,
  identity: Identity,
  origin: Origin,
  config: Config
): Promise<void> {
  const { folder, leg, suite } = identity
  const name = [suite, leg !== suite && leg, origin.shard].filter(Boolean).join(' ')
  const stem = path.join(folder, `sparkgate-${pathName(name)}-${origin.attempt}`)
  writeFileSync(`${stem}.json`, await formatResult(result, origin, config))
  writeFileSync(`${stem}.md`, markdown)
  setOutput('conclusion', result.conclusion)
  setOutput('values', JSON.stringify(valuesOf(result)))
  setOutput('result-file', `${stem}.json`)
  setOutput('markdown-file', `${stem}.md`)
}

export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY
  try {
    if (file) appendFileSync(file, markdown)
  } catch (error) {
    warn(new Problem('The job summary cannot be written.', messageOf(error)))
  }
}
