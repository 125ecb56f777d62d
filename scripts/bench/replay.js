// Judging 10,000 stored runs of 20 measures again, against only printing them.
import { exportOf, longSeries } from '../../__tests__/support/histories.js'
import { CLI, medians, row, scratch } from './harness.js'

const RUNS = 10_000

export default async function replay() {
  const cwd = scratch({
    'history.json': exportOf(longSeries(RUNS)),
    'sparkgate.yml': "measures:\n  'module-*': { tolerance: runner-noise }\n"
  })
  const command = (...args) => ({ args: [CLI, 'history', ...args], cwd })
  medians([command('import', 'history.json')], 1)
  const check = stdout => {
    const { runs } = JSON.parse(stdout)
    if (runs.length !== RUNS || !runs.at(-1).measures.every(({ limit }) => limit > 0))
      throw new Error('Not every run was judged.')
  }
  const [replayed, exported] = medians([{ ...command('replay', '--format', 'json'), check }, command('export')], 3)
  return [row('Replay 10,000 runs of 20 measures with `runner-noise`', replayed, '`history export`', exported, 10)]
}
