import { tmpdir } from 'node:os'
import { run } from './run.js'

/** Only npm gets the machine's proxy and certificates back. */
export const NETWORK_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => /_proxy$|^NODE_EXTRA_CA_CERTS$/i.test(name))
)

/** The path of a Node of this major version: the one that runs the tests, or else the npm package `node`. */
export async function nodeOfVersion(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath
  const args = [
    'exec',
    '--yes',
    '--prefer-offline',
    `--package=node@${major}`,
    '--',
    'node',
    '-p',
    'process.version + " " + process.execPath'
  ]
  const { stdout, stderr } = await run('npm', args, { cwd: tmpdir(), env: NETWORK_ENV })
  const [, file] = new RegExp(`^v${major}\\.\\S+ (.+)$`, 'm').exec(stdout) ?? []
  if (!file) throw new Error(`Node ${major} could not be installed:\n${stdout}${stderr}`)
  return file
}
