import { groupBy } from '../../core/collections.js'
import type { Mutant } from '../../core/items/mutant.js'
import { Problem } from '../../core/problem.js'
import { readParts, type PartReader } from '../kit/parts.js'
import type { ReportedMutant } from './reported-mutant.js'

const LONGEST_DESCRIPTION = 200

function describe({ description, isCovered }: ReportedMutant): string {
  const text = description.replace(/\s+/g, ' ').trim()
  const short = text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text
  return isCovered ? short : `${short} (no test covers it)`
}

/** Mutants are slow to read and only shown in changed lines, so without a diff they are not read at all. */
export const readMutantParts: PartReader<Mutant> = (reports, context) =>
  readParts<Mutant>(reports, context, async ({ name, summary }) => {
    const loaded = await context.loadDiff()
    const diff = loaded instanceof Problem ? null : loaded
    if (!diff && !context.isShard) return null
    const listed = (await summary.mutants?.())?.filter(({ line }) => Number.isSafeInteger(line) && line > 0)
    if (!listed) return null
    const byPath = [...groupBy(listed, ({ path }) => path).values()]
    const paths = byPath.map(([first]) => first)
    return context.repository.resolveAll(paths, name).flatMap((file, at) => {
      if (file === null || context.isIgnored(file) || !(context.isShard || diff?.files.has(file))) return []
      return byPath[at]?.map(mutant => ({ description: describe(mutant), file, line: mutant.line })) ?? []
    })
  })
