import { groupBy } from '../../core/collections.js'
import { groupsOf, type ItemGroup, type KindName } from '../../core/items/kinds.js'
import { formatItems, parseItems } from '../../core/items/serial.js'
import type { Test } from '../../core/items/test.js'
import { singleTests } from '../../core/items/tests/passes.js'
import type { Run } from '../../core/model.js'
import { asProblem } from '../../core/problem.js'
import { seriesFolder, type SeriesKey } from '../format/layout.js'
import type { Changes, Snapshot } from '../stores/store.js'

// Items stand outside runs/, in a folder for each recent run, so that a release that knows none leaves them alone.

/** Enough to tell a flaky test, even where some runs are replaced attempts. */
export const RUNS_WITH_ITEMS = 40
/** A run with more failures than this tells nothing of flakiness. */
const MOST_FAILURES = 2000

export type RunName = Pick<Run, 'time' | 'commit'>
/** `failures` repeats the failed and flaky tests, so that those of many runs can be read without the rest. */
export type ItemFile = KindName | 'failures'

export const itemsRoot = (key: SeriesKey): string => `${seriesFolder(key)}/items`

/** It sorts by time, and holds the commit. */
export function itemFolderName({ time, commit }: RunName): string {
  return [time.replace(/\D/g, '').padEnd(17, '0'), commit?.replace(/[^a-z\d]/g, '').slice(0, 12)]
    .filter(Boolean)
    .join('-')
}

const itemPath = (key: SeriesKey, run: RunName, file: ItemFile): string =>
  `${itemsRoot(key)}/${itemFolderName(run)}/${file}.jsonl`

function failuresIn(groups: readonly ItemGroup[]): ItemGroup<'tests'>[] {
  return groupsOf(groups, 'tests').map(group => {
    const tests = group.parts.flatMap(part => (part.carried ? [] : singleTests(part.items)))
    const items = tests.filter(({ status }) => status === 'failed' || status === 'flaky').slice(0, MOST_FAILURES)
    return { ...group, parts: [{ report: '', format: '', home: null, figures: [], items }] }
  })
}

/** The tests of a run's `failures` file. Null if the run has none stored. */
export function storedFailures(groups: readonly ItemGroup[] | null | undefined): Test[] | null {
  const tests = groupsOf(groups ?? [], 'tests')
  return tests.length > 0 ? tests.flatMap(({ parts }) => parts.flatMap(part => singleTests(part.items))) : null
}

/** The files that hold one run's items. */
function itemFiles(key: SeriesKey, run: RunName, groups: readonly ItemGroup[]): Changes {
  const byFile = new Map<ItemFile, readonly ItemGroup[]>(groupBy(groups, group => group.kind))
  if (byFile.has('tests')) byFile.set('failures', failuresIn(groups))
  return new Map([...byFile].map(([file, own]) => [itemPath(key, run, file), formatItems(own, 'stored')]))
}

/** The changes that add a run's items, and remove those of the oldest runs. */
export async function addItems(
  snapshot: Snapshot,
  key: SeriesKey,
  run: RunName,
  groups: readonly ItemGroup[]
): Promise<Changes> {
  const changes = itemFiles(key, run, groups)
  if (changes.size === 0) return changes
  const others = (await snapshot.list(itemsRoot(key))).filter(name => name !== itemFolderName(run))
  for (const name of others.slice(0, 1 - RUNS_WITH_ITEMS)) {
    const folder = `${itemsRoot(key)}/${name}`
    for (const file of await snapshot.list(folder)) changes.set(`${folder}/${file}`, null)
  }
  return changes
}

/** For each run, the items in these files of it, or null if it has none of them. It costs one round trip. */
export async function readItems(
  snapshot: Snapshot,
  key: SeriesKey,
  wanted: readonly (readonly [run: RunName, files: readonly ItemFile[]])[]
): Promise<(ItemGroup[] | null)[]> {
  const paths = wanted.map(([run, files]) => files.map(file => itemPath(key, run, file)))
  const texts = await snapshot.read(paths.flat())
  const parse = (path: string): ItemGroup[] => {
    try {
      return parseItems(texts.get(path) ?? '')
    } catch (error) {
      throw asProblem(error).at(path)
    }
  }
  return paths.map(own => (own.some(path => texts.has(path)) ? own.flatMap(parse) : null))
}
