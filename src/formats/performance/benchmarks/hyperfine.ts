import type { Format } from '../../format.js'
import { at, listAt, numberAt } from '../../kit/embedded.js'
import { jsonIn } from '../../kit/json.js'
import { benchmarks } from './contents.js'
import { nameAt } from './entries.js'

/** Null is a command that a signal ended. */
function hasFailed(entry: unknown): boolean {
  return at(entry, 'exit_codes') !== undefined && listAt(entry, 'exit_codes').some(code => code !== 0)
}

export const hyperfine: Format = {
  name: 'hyperfine',
  title: 'hyperfine',
  family: 'benchmark',
  isData: true,
  command: '`hyperfine --export-json bench.json`',
  limits:
    'The command is the name, unless it has a `--command-name`. One that failed under `--ignore-failure` counts as failed.',
  recognises: ({ head }) =>
    /^\s*\{\s*"results"\s*:\s*\[/.test(head) && ['"command"', '"mean"'].every(key => head.includes(key)),
  read(report) {
    const entries = listAt(jsonIn(report), 'results')
    const results = entries.map(entry => ({
      name: nameAt(entry, 'command'),
      value: numberAt(entry, 'mean'),
      unit: 's'
    }))
    return benchmarks(results, { failed: entries.filter(hasFailed).length })
  }
}
