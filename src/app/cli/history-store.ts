import { listSeries } from '../../history/format/catalogue.js'
import { isChosen, nameOf, readHistory, type SeriesContents, type Progress } from '../../history/format/contents.js'
import type { SeriesKey } from '../../history/format/layout.js'
import type { Store } from '../../history/stores/store.js'
import { asProblem, listOf, Problem } from '../../core/problem.js'
import { withProgress } from './progress.js'
import { openStore, type StoreFlags } from './store.js'

export async function withStore<Answer>(
  flags: StoreFlags,
  directory: string,
  work: (store: Store, progress: Progress) => Promise<Answer>
): Promise<Answer> {
  const store = await openStore(flags, directory)
  try {
    return await withProgress(progress => work(store, progress))
  } finally {
    await store.close()
  }
}

export function noHistory({ kind, name }: Store): string {
  const cause = kind === 'branch' ? ': origin has no such branch, or it holds no run' : ''
  return `There is no history in ${name}${cause}. Record a run with --record, or name the history with --history-dir or --history-branch.`
}

/** Names the store in what goes wrong while it is read. */
export async function whileReading<Answer>(store: Store, work: () => Promise<Answer>): Promise<Answer> {
  try {
    return await work()
  } catch (error) {
    throw asProblem(error).at(`The history in ${store.name} cannot be read`)
  }
}

/** The series that the flags choose. Choosing none is an error, unless the history is empty. */
export async function readChosenSeries(
  store: Store,
  chosen: Partial<SeriesKey>,
  progress: Progress
): Promise<SeriesContents[]> {
  progress(`Opening ${store.name}`)
  const history = await whileReading(store, async () =>
    readHistory(await store.snapshot(), key => isChosen(key, chosen), progress)
  )
  const keys = history.length > 0 ? [] : await listSeries(await store.snapshot())
  if (keys.length === 0) return history
  throw new Problem(`There is no such suite and branch in ${store.name}. It has ${listOf(keys.map(nameOf))}.`)
}
