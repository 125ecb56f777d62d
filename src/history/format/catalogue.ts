import * as v from 'valibot'
import { SERIES_ROOT, type SeriesKey } from './layout.js'
import { parsedFile } from './lines.js'
import type { Snapshot } from '../stores/store.js'

const NAME_FILE = v.object({ suite: v.string(), branch: v.string() })

/** The series of a history, by suite and then branch. With `most`, only so many suites, with one branch each. */
export async function listSeries(snapshot: Snapshot, most?: number): Promise<SeriesKey[]> {
  const paths: string[] = []
  for (const suite of (await snapshot.list(SERIES_ROOT)).slice(0, most)) {
    const branches = (await snapshot.list(`${SERIES_ROOT}/${suite}`)).slice(0, most && 1)
    paths.push(...branches.map(branch => `${SERIES_ROOT}/${suite}/${branch}/series.json`))
  }
  const texts = await snapshot.read(paths)
  return paths.flatMap(path => {
    const text = texts.get(path)
    return text === undefined ? [] : [parsedFile(NAME_FILE, text, path)]
  })
}
