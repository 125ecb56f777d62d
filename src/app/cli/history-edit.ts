import path from 'node:path'
import { loadConfig } from '../../config/load.js'
import { decode } from '../../host/files/decode.js'
import { readBytes } from '../../host/files/read.js'
import { isChosen, nameOf, type Progress } from '../../history/format/contents.js'
import type { SeriesKey } from '../../history/format/layout.js'
import { readWholeHistory, rewriteWholeSeries, type WholeSeries } from '../../history/edit/whole-series.js'
import { withChanges, type Changes, type Store } from '../../history/stores/store.js'
import { LIMITS } from '../../core/limits.js'
import { asProblem, Problem, quote } from '../../core/problem.js'
import { logLine } from '../../render/escape.js'
import { oneLine } from '../../core/text.js'
import { dateInCell } from '../../history/exchange/csv-dates.js'
import { parseImport, type ImportOptions } from '../../history/exchange/import-file.js'
import { arrivalsOf, planImport, type Destination } from '../../history/exchange/import.js'
import type { Plan } from '../../history/edit/plan.js'
import { momentBefore, planPrune } from '../../history/edit/prune.js'
import { planRename, type Renaming } from '../../history/edit/rename.js'
import { readChosenSeries, noHistory, whileReading, withStore } from './history-store.js'
import { tell } from './output.js'
import { withProgress } from './progress.js'
import { findBranches, DEFAULT_SUITE, type StoreFlags } from './store.js'

export type ImportFlags = StoreFlags &
  Omit<ImportOptions, 'stem'> &
  Pick<Destination, 'entry'> & { readonly config?: string }
export type RenameFlags = StoreFlags & Pick<Renaming, 'kind'> & { readonly yes?: boolean }

export interface PruneFlags extends StoreFlags {
  readonly olderThan?: string
  readonly before?: string
  readonly measure?: string
  readonly yes?: boolean
}

interface Edit {
  /** The commit's subject on a branch. */
  readonly message: string
  readonly isWanted: (key: SeriesKey) => boolean
  /** `atStart` is the history as it was first read. After a lost race `history` is newer. */
  readonly plan: (history: readonly WholeSeries[], atStart: readonly WholeSeries[]) => Plan
  readonly isConfirmed: boolean
  /** The series that must be there. */
  readonly needs: Partial<SeriesKey> | null
}

/** The plan is made again from the very snapshot that is written on, so a run that was recorded meanwhile is in it. */
async function carryOut(store: Store, edit: Edit, atStart: readonly WholeSeries[], progress: Progress): Promise<Plan> {
  const page = store.kind === 'branch' ? await import('../../render/branch-page.js') : undefined
  let plan: Plan | undefined
  await store.update(oneLine(edit.message, 200), async before => {
    plan = edit.plan(await readWholeHistory(before, edit.isWanted, progress), atStart)
    const changes: Changes = new Map()
    const snapshot = withChanges(before, changes)
    for (const contents of plan.rewritten) {
      progress(`Writing ${nameOf(contents.key)}`)
      for (const [name, text] of await rewriteWholeSeries(snapshot, contents)) changes.set(name, text)
      for (const [name, text] of (await page?.pageAfterRewrite(snapshot, contents)) ?? []) changes.set(name, text)
    }
    return changes
  })
  return plan as Plan
}

async function perform(edit: Edit, flags: StoreFlags, directory: string): Promise<void> {
  const { lines, warnings, outcome } = await withStore(flags, directory, async (store, progress) => {
    progress(`Opening ${store.name}`)
    const atStart = await whileReading(store, async () =>
      readWholeHistory(await store.snapshot(), edit.isWanted, progress)
    )
    const { needs } = edit
    if (
      needs &&
      !atStart.some(({ key }) => isChosen(key, needs)) &&
      (await readChosenSeries(store, needs, progress)).length === 0
    )
      throw new Problem(noHistory(store))
    const plan = edit.plan(atStart, atStart)
    if (plan.rewritten.length === 0) return { ...plan, outcome: `Nothing to change in ${store.name}.` }
    if (!edit.isConfirmed) return { ...plan, outcome: 'Nothing was changed. Add --yes to do this.' }
    const done = await carryOut(store, edit, atStart, progress).catch((error: unknown) => {
      throw asProblem(error).at(`The history in ${store.name} cannot be changed`)
    })
    return { ...done, outcome: `Changed ${store.name}.` }
  })
  for (const text of warnings ?? []) tell('warning', text)
  process.stdout.write([...lines, outcome].map(line => `${logLine(line)}\n`).join(''))
}

export async function importFile(file: string, flags: ImportFlags, directory: string): Promise<void> {
  const inFile = (error: unknown): never => {
    throw asProblem(error).at(file)
  }
  const [{ sources }, [branch]] = await Promise.all([
    loadConfig({ directory, file: flags.config }),
    findBranches(flags, directory)
  ])
  const { arrivals, warnings } = await withProgress(async progress => {
    progress(`Reading ${file}`)
    const text = decode(await readBytes(path.resolve(directory, file), LIMITS.pageBytes))
    const imported = parseImport(text, {
      ...flags,
      measure: flags.measure?.normalize(),
      stem: path.parse(file).name.normalize()
    })
    const destination = { ...flags, usual: { suite: DEFAULT_SUITE, branch }, configured: sources }
    return { arrivals: arrivalsOf(imported, destination), warnings: 'warnings' in imported ? imported.warnings : [] }
  }).catch(inFile)
  for (const text of warnings) tell('warning', `${file}: ${text}`)
  const plan = (history: readonly WholeSeries[]): Plan => {
    try {
      return planImport(history, arrivals)
    } catch (error) {
      return inFile(error)
    }
  }
  const isWanted = (key: SeriesKey): boolean => arrivals.some(arrival => isChosen(key, arrival.key))
  await perform(
    { message: `Import ${path.basename(file)}`, isWanted, plan, isConfirmed: true, needs: null },
    flags,
    directory
  )
}

export async function rename(from: string, to: string, flags: RenameFlags, directory: string): Promise<void> {
  const edit: Edit = {
    message: `Rename ${from} to ${to}`,
    isWanted: key => isChosen(key, flags) || isChosen(key, { ...flags, suite: to.normalize() }),
    plan: history => planRename(history, { ...flags, from, to: to.normalize() }),
    isConfirmed: flags.yes ?? false,
    needs: flags
  }
  await perform(edit, flags, directory)
}

function cutoffOf({ olderThan, before }: PruneFlags): number | undefined {
  if (before === undefined) return olderThan === undefined ? undefined : momentBefore(olderThan, Date.now())
  const date = /^\d{4}-/.test(before) ? dateInCell(before) : undefined
  if (!date?.dmy) throw new Problem(`--before: ${quote(before)} is not a date such as 2026-01-31.`)
  return Date.parse(date.dmy) + date.offset
}

export async function prune(flags: PruneFlags, directory: string): Promise<void> {
  const pruning = { before: cutoffOf(flags), measure: flags.measure }
  if ([pruning.before, flags.measure, flags.suite, flags.branch].every(condition => condition === undefined))
    throw new Problem('Say what to prune, with --older-than, --before, --measure, --suite or --branch.')
  const edit: Edit = {
    message: 'Prune the history',
    isWanted: key => isChosen(key, flags),
    plan: (history, atStart) => planPrune(history, atStart, pruning),
    isConfirmed: flags.yes ?? false,
    needs: flags
  }
  await perform(edit, flags, directory)
}
