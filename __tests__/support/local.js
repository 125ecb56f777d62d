import { readdirSync, rmSync } from 'node:fs'
import { measure } from './run.js'
import { workspace } from './workspace.js'

/** A folder with this config. `run` leaves only these files beside it and the history, and runs the command line. */
export function localProject(config) {
  const space = workspace({ 'sparkgate.yml': config })
  const run = (files, ...flags) => {
    for (const name of readdirSync(space.directory).filter(name => !name.includes('sparkgate')))
      rmSync(space.at(name), { recursive: true })
    space.write(files)
    return measure(space, flags)
  }
  return { space, run, record: (files, ...flags) => run(files, '--record', ...flags) }
}
