// Jobs that record at the same moment on a branch that does not exist yet, and what a run adds to a branch.
import { runAction } from '../../__tests__/support/action.js'
import { StandIn } from '../../__tests__/support/github/server.js'
import { scratch } from './harness.js'

const MEASURES = 20
const IDS = Array.from({ length: MEASURES }, (_, index) => `measure-${index}`)
const inputs = { measures: IDS.map(id => `${id}: { files: a.html, select: "#${id}" }`).join('\n') }

function job(github, runId, sha) {
  const figures = IDS.map((id, index) => `<b id="${id}">${(100 + Math.sin(runId * (index + 1)) * 10).toFixed(2)}</b>`)
  const directory = scratch({ 'a.html': figures.join('') })
  return runAction({ directory, temp: scratch(), serverUrl: github.url, event: 'schedule', sha, runId, inputs })
}

async function race(count) {
  const github = await StandIn.start(scratch())
  const [sha, start] = [github.origin.commit('main'), performance.now()]
  const jobs = await Promise.all(Array.from({ length: count }, (_, index) => job(github, index + 1, sha)))
  const seconds = Math.round((performance.now() - start) / 1000)
  github.stop()
  const stored = github.origin.git('grep', '-h', '"time"', 'sparkgate-history', '--', 'series').split('\n').length
  const isQuiet = jobs.every(({ code, warnings }) => code === 0 && warnings.length === 0)
  const cells = [
    `${count} jobs that record at once`,
    `${stored} stored in ${seconds} s`,
    '',
    '',
    'all stored, no warning'
  ]
  return { cells, isMet: stored === count && isQuiet }
}

async function growth(count) {
  const github = await StandIn.start(scratch())
  const { origin } = github
  for (let runId = 1; runId <= count; runId++) await job(github, runId, origin.commit('main'))
  github.stop()
  origin.git('repack', '-adf')
  const packed = Number(origin.git('rev-list', '--objects', '--disk-usage', 'sparkgate-history'))
  const files = origin.git('ls-tree', '-r', '--format=%(objectsize)', 'sparkgate-history', 'series').split('\n')
  const each = bytes => `${(bytes / count / 1000).toFixed(1)} kB`
  const figures = `${each(files.reduce((sum, size) => sum + Number(size), 0))} of files, ${each(packed)} of packed repository`
  return { cells: [`What a run of ${MEASURES} changing measures adds to the branch`, figures, '', '', ''], isMet: true }
}

export default async () => [await race(20), await race(50), await growth(100)]
