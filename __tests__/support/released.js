import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { ROOT } from './run.js'

export const RELEASED_COMMIT = '72bc9de'
const CACHE = path.join(tmpdir(), 'sparkgate-released')

const git = (...args) => execFileSync('git', args, { cwd: ROOT, stdio: 'pipe', maxBuffer: 2 ** 28 })

function releasedFiles() {
  try {
    const listed = git('ls-tree', '-r', '--name-only', RELEASED_COMMIT, '--', 'dist', 'action.yml')
    return listed.toString().trim().split('\n')
  } catch {
    return null
  }
}

/** The folder that holds the released commit's dist/ and action.yml, or null in a clone that lacks the commit. */
export function releasedBuild() {
  const folder = path.join(CACHE, RELEASED_COMMIT)
  if (existsSync(folder)) return folder
  const names = releasedFiles()
  if (!names) return null
  mkdirSync(CACHE, { recursive: true })
  const unfinished = mkdtempSync(`${folder}-`)
  for (const name of names) {
    mkdirSync(path.dirname(path.join(unfinished, name)), { recursive: true })
    writeFileSync(path.join(unfinished, name), git('show', `${RELEASED_COMMIT}:${name}`))
  }
  try {
    renameSync(unfinished, folder)
  } catch (error) {
    // Test files run in parallel, and another may have unpacked it first.
    rmSync(unfinished, { recursive: true })
    if (!existsSync(folder)) throw error
  }
  return folder
}
