import { realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { applySettings } from '../config/apply.js'
import { withoutSecrets } from '../core/blanking.js'
import { asProblem, Problem } from '../core/problem.js'
import type { MeasuredSuite } from '../core/suite.js'
import { baselineFrom } from '../history/baseline/against.js'
import { NO_BASELINE, type LoadedBaseline } from '../history/baseline/load.js'
import { read, type Job } from '../pipeline.js'

/** The files that a suite was read from, with their full paths. */
function filesOf({ measures }: MeasuredSuite, directory: string): string[] {
  const valued = measures.filter(({ value }) => value !== null)
  const names = valued.flatMap(({ pages, shares }) => [...pages, ...shares.map(({ name }) => name)])
  return [...new Set(names)].map(name => path.resolve(directory, name))
}

async function readFolder(folder: string, job: Job, present: MeasuredSuite): Promise<MeasuredSuite> {
  const named = path.resolve(job.directory, folder)
  if (!statSync(named, { throwIfNoEntry: false })?.isDirectory())
    throw new Problem('there is no such folder. Check the step that measures the baseline.')
  const [own, directory] = [realpathSync(job.directory), realpathSync(named)]
  if (own === directory)
    throw new Problem("this is the working directory. Name the folder with the baseline's reports.")

  // A run that is compared with its own reports passes whatever they say.
  const ownFiles = filesOf(present, own)
  const inside = directory.startsWith(own + path.sep) && ownFiles.find(file => file.startsWith(directory + path.sep))
  if (inside) {
    throw new Problem(
      `${path.relative(own, inside)} was read as a report of this run. Move the folder out of the working directory, or name the reports more narrowly.`
    )
  }
  const suite = withoutSecrets(await read({ ...job, directory, checkout: job.directory }, present.suite), job.blank)
  const theirs = new Set(filesOf(suite, directory))
  const shared = ownFiles.find(file => theirs.has(file))
  if (shared)
    throw new Problem(`${shared} is read for both runs. Name the reports by paths inside the working directory.`)
  if (theirs.size > 0) return suite
  const error = suite.measures.find(measure => measure.error)?.error
  throw new Problem(`nothing could be measured there. ${error?.message ?? ''}`.trim(), error?.detail)
}

/** The baseline in a folder that has the same layout as the working directory. Otherwise it has a `problem`. */
export async function loadAgainst(folder: string, job: Job, present: MeasuredSuite): Promise<LoadedBaseline> {
  try {
    const suite = await readFolder(folder, job, present)
    return baselineFrom(
      { ...suite, measures: applySettings(suite.measures, job.config.settings) },
      folder,
      present.measures
    )
  } catch (error) {
    return { ...NO_BASELINE, problem: asProblem(error).at(`The baseline in ${folder} cannot be used`) }
  }
}
