import path from 'node:path'
import { Problem } from '../../core/problem.js'
import { ask } from './checkout.js'
import { git } from './run.js'

export type GitSetting = readonly [key: string, value: string]

/** A remote repository and its credentials. Settings reach git through its environment only. */
export interface Remote {
  readonly url: string
  readonly settings: readonly GitSetting[]
  /** Texts that must not reach a log. */
  readonly secrets: readonly string[]
  readonly usesSha256: boolean
  /** Whether git may ask for a password. */
  readonly isInteractive: boolean
}

export function remoteWithToken(url: string, token: string, usesSha256: boolean): Remote {
  const credential = Buffer.from(`x-access-token:${token}`).toString('base64')
  const header = `http.${new URL(url).origin}/.extraheader`
  // An empty value drops what a runner's own git config would add.
  const settings: GitSetting[] = [
    ['credential.helper', ''],
    [header, '']
  ]
  if (token) settings.push([header, `AUTHORIZATION: basic ${credential}`])
  return { url, settings, secrets: token ? [token, credential] : [], usesSha256, isInteractive: false }
}

/** The `origin` of the user's repository, with the credentials that the repository itself has for it. */
export async function findOrigin(directory: string): Promise<Remote> {
  const found = await git(['remote', 'get-url', 'origin'], { cwd: directory })
  if (!found.ok)
    throw new Problem(
      'this folder is not in a git repository with a remote named origin. Add one, or use --history-dir.'
    )
  const url = found.stdout.toString().trim()
  const [top, format, listed] = await Promise.all([
    ask(directory, ['rev-parse', '--show-toplevel']),
    ask(directory, ['rev-parse', '--show-object-format']),
    ask(directory, [
      'config',
      '--local',
      '--includes',
      '--null',
      '--get-regexp',
      '^(http\\.|credential\\.|url\\.|core\\.sshcommand|remote\\.origin\\.pushurl)'
    ])
  ])
  const settings = (listed ?? '')
    .split('\0')
    .filter(Boolean)
    .map((entry): GitSetting => {
      const [key = '', value = 'true'] = entry.split(/\n([^]*)/)
      return [key, value]
    })
  const isLocal = !/^[^/\\]{2,}:/.test(url)
  return {
    url: isLocal ? path.resolve(top ?? directory, url) : url,
    settings,
    secrets: [/\/\/([^/@]+)@/.exec(url)?.[1] ?? []].flat(),
    usesSha256: format === 'sha256',
    isInteractive: true
  }
}
