import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { parse } from 'yaml'
import { ROOT, run } from './run.js'

export const MANIFEST = parse(readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
export const ACTION = path.join(ROOT, MANIFEST.runs.main)
export const JOB_TOKEN = 'ghs_jobTokenOfTheTests'

/** The variables of a step's inputs. As on a runner, an input that is not given takes its default from action.yml. */
export function inputVariables(inputs = {}, matrix = null) {
  const expressions = { '${{ github.token }}': JOB_TOKEN, '${{ toJSON(matrix) }}': JSON.stringify(matrix, null, 2) }
  const unknown = Object.keys(inputs).find(name => !(name in MANIFEST.inputs))
  if (unknown) throw new Error(`action.yml has no input ${unknown}`)
  return Object.fromEntries(
    Object.entries(MANIFEST.inputs).map(([name, { default: usual = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? expressions[usual] ?? usual)
    ])
  )
}

function outputsIn(text) {
  return Object.fromEntries(
    [...text.matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value])
  )
}

const decoded = text => text.replace(/%0A/g, '\n').replace(/%0D/g, '\r').replace(/%25/g, '%')

/**
 * Starts the action's bundle as the runner does. `serverUrl` must be a loopback server; `temp` is RUNNER_TEMP.
 * `bundle` is another build's action.js.
 * Gives the exit code, the log, the summary, the outputs, the annotations and the parsed result file.
 */
export async function runAction(options) {
  const { directory, temp, serverUrl, inputs, matrix, env, payload = {}, node = process.execPath, onStart } = options
  if (!/^http:\/\/127\.0\.0\.1:\d+/.test(serverUrl))
    throw new Error('The action only ever runs against a loopback server')
  const files = mkdtempSync(path.join(temp, 'files-'))
  const [summary, output, event] = ['summary.md', 'output.txt', 'event.json'].map(name => path.join(files, name))
  writeFileSync(summary, '')
  writeFileSync(output, '')
  writeFileSync(event, JSON.stringify(payload))
  const variables = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: '__owner_sparkgate',
    GITHUB_ACTOR: 'octocat',
    GITHUB_JOB: 'test',
    GITHUB_REPOSITORY: 'octo/app',
    GITHUB_WORKSPACE: directory,
    GITHUB_EVENT_NAME: options.event ?? 'push',
    GITHUB_EVENT_PATH: event,
    GITHUB_SHA: options.sha ?? 'a'.repeat(40),
    GITHUB_REF: options.ref ?? 'refs/heads/main',
    GITHUB_RUN_ID: String(options.runId ?? 1),
    GITHUB_RUN_ATTEMPT: String(options.attempt ?? 1),
    GITHUB_SERVER_URL: serverUrl,
    GITHUB_API_URL: `${serverUrl}/api/v3`,
    GITHUB_GRAPHQL_URL: `${serverUrl}/api/graphql`,
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_OUTPUT: output,
    RUNNER_TEMP: temp,
    ...inputVariables(inputs, matrix),
    ...env
  }
  const { code, stdout, stderr } = await run(node, [options.bundle ?? ACTION], {
    cwd: directory,
    env: variables,
    onStart
  })
  const outputs = outputsIn(readFileSync(output, 'utf8'))
  const annotated = level =>
    [...stdout.matchAll(new RegExp(`^::${level}(?: [^:]*)?::(.*)$`, 'gm'))].map(([, text]) => decoded(text))
  const result = outputs['result-file'] ? JSON.parse(readFileSync(outputs['result-file'], 'utf8')) : null
  return {
    code,
    log: stdout + stderr,
    summary: readFileSync(summary, 'utf8'),
    outputs,
    errors: annotated('error'),
    warnings: annotated('warning'),
    notices: annotated('notice'),
    result,
    measures: Object.fromEntries(result?.measures.map(measure => [measure.id, measure]) ?? [])
  }
}
