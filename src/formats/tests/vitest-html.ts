import { gunzipSync } from 'node:zlib'
import { LIMITS } from '../../core/limits.js'
import { messageOf, Problem } from '../../core/problem.js'
import { misread, type Format } from '../format.js'
import { at, listAt, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import type { Report } from '../kit/report.js'
import { totalTime } from '../kit/scrape.js'
import { countListed, statusNamed, type Statuses } from './listed.js'
import type { ReportedTest } from './reported-test.js'

const METADATA = /<script>window\.(?:METADATA_PATH|HTML_REPORT_METADATA)=/
/** A test that a stopped run left queued or running has no outcome. */
const STATUSES: Statuses = {
  pass: 'passed',
  fail: 'failed',
  skip: 'skipped',
  todo: 'skipped',
  run: 'skipped',
  queued: 'skipped'
}

/** The script names a file beside the page, or holds that file in base64. "H4sI" is how gzip starts. */
function findBytes(report: Report): Buffer {
  const script = report.markup(METADATA, /<\/script/)
  const [, inlined] = /"(H4sI[^"]*)"/.exec(script) ?? []
  if (inlined) return Buffer.from(inlined, 'base64')
  const [, path = 'html.meta.json.gz'] = /"([^"\n]{0,200}\.json(?:\.gz)?)"/.exec(script) ?? []
  const file = report.sibling(path)
  if (!file) throw new Problem("its data is in html.meta.json.gz, which is not there. Keep the report's folder whole.")
  return file.binary
}

async function readRun(report: Report): Promise<unknown> {
  const [bytes, { parse }] = [findBytes(report), await import('flatted')]
  try {
    const isZipped = bytes[0] === 0x1f
    return parse(String(isZipped ? gunzipSync(bytes, { maxOutputLength: LIMITS.pageBytes }) : bytes))
  } catch (error) {
    throw new Problem('its data is damaged, cut off or too large.', messageOf(error))
  }
}

function testAt(task: unknown, path: readonly string[], file: string | undefined): ReportedTest {
  const status = statusNamed(at(task, 'result', 'state') ?? 'skip', STATUSES)
  const error = at(task, 'result', 'errors', 0) ?? at(task, 'result', 'error')
  return {
    group: file,
    path,
    status: status === 'passed' && error && at(task, 'result', 'retryCount') ? 'flaky' : status,
    message: stringAt(error, 'message'),
    trace: stringAt(error, 'stack'),
    file,
    line: optionalNumberAt(task, 'location', 'line')
  }
}

/** The tests of all files, and how many files and suites failed by themselves: in loading, or in a hook. */
function walkFiles(files: readonly unknown[]): { list: ReportedTest[]; broken: number } {
  const [list, seen] = [[] as ReportedTest[], new Set<unknown>()]
  let broken = 0
  const walk = (suite: unknown, groups: readonly string[], file: string | undefined): void => {
    // This kind of JSON can have cycles.
    if (seen.has(suite) || groups.length > LIMITS.nesting) throw misread('its suites do not form a tree')
    seen.add(suite)
    const tasks = listAt(suite, 'tasks')
    const hasFailed = (task: unknown): boolean => at(task, 'result', 'state') === 'fail'
    if (hasFailed(suite) && (at(suite, 'result', 'errors', 0) || !tasks.some(hasFailed))) broken++
    for (const task of tasks) {
      const path = [...groups, stringAt(task, 'name') ?? ''].filter(Boolean)
      if (at(task, 'tasks')) walk(task, path, file)
      else list.push(testAt(task, path, file))
    }
  }
  for (const file of files) walk(file, [], stringAt(file, 'filepath'))
  return { list, broken }
}

export const vitestHtml: Format = {
  name: 'vitest-html',
  title: 'Vitest',
  family: 'tests',
  command: '`vitest run --reporter html`',
  limits: 'Needs its whole folder, unless `singleFile` is set. The duration is the sum over its files.',
  mark: /<title>Vitest<\/title>/,
  recognises: report => /<title>Vitest|<div id="app">/.test(report.head) && report.find(METADATA) >= 0,
  async read(report) {
    const run = await readRun(report)
    const files = listAt(run, 'files')
    const { list, broken } = walkFiles(files)
    return countListed(list, {
      errors: broken + optionalListAt(run, 'unhandledErrors').length,
      duration: totalTime(files.map(file => optionalNumberAt(file, 'result', 'duration'))),
      showsRetries: true
    })
  }
}
