import { spawn } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = path.join(ROOT, 'dist/cli.js')

/** The tests' own environment, less what a CI runner or a developer's setup would leak into a run. */
export const CLEAN_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(GITHUB_|RUNNER_|INPUT_|GIT_|CI$|NODE_EXTRA_CA_CERTS$|NO_COLOR$|FORCE_COLOR$|\w+_proxy$)/i.test(name)
    )
  ),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1'
}

export function run(command, args, { env, onStart, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...CLEAN_ENV, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', text => (output[stream] += text))
  onStart?.(child)
  return new Promise((resolve, reject) => child.on('error', reject).on('close', code => resolve({ code, ...output })))
}

/** Runs the built command line in a workspace. */
export function sparkgate(space, args = [], options = {}) {
  return run(process.execPath, [CLI, ...args], { cwd: space.directory, ...options })
}

/** The same with `--format json`, parsed: `result`, and its `measures` and `values` by id. */
export async function measure(space, args = [], options = {}) {
  const outcome = await sparkgate(space, [...args, '--format', 'json'], options)
  const result = outcome.stdout ? JSON.parse(outcome.stdout) : { measures: [] }
  const byId = pick => Object.fromEntries(result.measures.map(one => [one.id, pick(one)]))
  return { ...outcome, result, measures: byId(one => one), values: byId(one => one.value) }
}
