import type { DiffLoader } from '../../core/diff.js'
import type { Part } from '../../core/items/part.js'
import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { asProblem } from '../../core/problem.js'
import type { Repository } from '../../host/files/repository.js'
import type { ReadReport } from '../format.js'

export interface ReadContext {
  readonly directory: string
  readonly repository: Repository
  /** Whether `ignore` leaves out a source file, by its path from the repository's root. */
  readonly isIgnored: (path: string) => boolean
  readonly hasIgnore: boolean
  readonly loadDiff: DiffLoader
  /** The items are to be merged with other shards', so all their lines are needed. */
  readonly isShard: boolean
}

export interface ReadParts<Item> {
  readonly parts: readonly Part<Item>[]
  readonly notes: readonly Note[]
}

/** Turns the reports that are counted together into parts. Each family has one. */
export type PartReader<Item> = (reports: readonly ReadReport[], context: ReadContext) => Promise<ReadParts<Item>>

/** A part for each report. One whose items cannot be read keeps its totals, with a warning. */
export async function readParts<Item>(
  reports: readonly ReadReport[],
  { repository }: ReadContext,
  readItems: (report: ReadReport) => Promise<readonly Item[] | null | undefined>
): Promise<ReadParts<Item>> {
  const [parts, notes]: [Part<Item>[], Note[]] = [[], []]
  for (const report of reports) {
    const { name, format, summary } = report
    const items = await readItems(report).catch((error: unknown) => {
      const { message, detail } = asProblem(error).at(`Only the totals of ${name} are used`)
      notes.push(warning(message, detail))
    })
    parts.push({
      report: name,
      format: format.name,
      home: repository.packageOf(name),
      figures: summary.figures,
      items: items ?? null
    })
  }
  return { parts, notes }
}
