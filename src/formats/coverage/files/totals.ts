import { Problem } from '../../../core/problem.js'
import type { ReportContents } from '../../format.js'
import { coverage } from '../../kit/figures.js'
import type { Ratio } from '../../kit/scrape.js'
import { COUNTED_KINDS, type KindCounts, type ReportedFile } from '../reported-file.js'
import { addRatios, isSameRatio, NOTHING } from './marks.js'

/** A report's own totals. `total` is a tool's blend of kinds. */
export type CoverageTotals = KindCounts & { readonly lines?: Ratio; readonly total?: Ratio }

/** A summary's counts of a kind, by the label that the page gives it. */
export type CountsByLabel = (label: string) => Ratio | undefined

function isSound({ covered, total }: Ratio): boolean {
  return Number.isSafeInteger(covered) && Number.isSafeInteger(total) && covered >= 0 && covered <= total
}

function addsUp(stated: Ratio, ratios: readonly Ratio[]): boolean {
  return ratios.every(isSound) && isSameRatio(stated, addRatios(ratios))
}

/** Refuses files whose lines are not the report's. Another kind that does not add up is only left out of them. */
function checkedFiles(totals: CoverageTotals, files: readonly ReportedFile[]): ReportedFile[] {
  const stated = totals.lines ?? totals.statements ?? NOTHING
  const lines = files.map(file => file.lines)
  if (!addsUp(stated, lines)) {
    const { covered, total } = addRatios(lines)
    throw new Problem(
      `its files do not add up to its total: they make ${covered} of ${total}, and it states ${stated.covered} of ${stated.total}. Write the report into an empty folder, with no option that hides files.`
    )
  }
  const kinds = COUNTED_KINDS.filter(kind => {
    const own = totals[kind]
    return (
      own &&
      own.total > 0 &&
      addsUp(
        own,
        files.map(file => file.counts?.[kind] ?? NOTHING)
      )
    )
  })
  return files.map(file => ({
    ...file,
    counts: Object.fromEntries(kinds.map(kind => [kind, file.counts?.[kind] ?? NOTHING]))
  }))
}

/** A report's totals, and its files when they are asked for. One that lists no files has totals only. */
export function coverageWithFiles(totals: CoverageTotals, listFiles: () => readonly ReportedFile[]): ReportContents {
  return {
    ...coverage(totals),
    files() {
      const files = listFiles()
      return files.length > 0 ? checkedFiles(totals, files) : null
    }
  }
}

/** For a report that states no totals: they are those of its files. */
export function coverageFromFiles(
  files: readonly ReportedFile[],
  counted: 'lines' | 'statements' = 'lines'
): ReportContents {
  const kinds = COUNTED_KINDS.map(kind => [kind, addRatios(files.map(file => file.counts?.[kind]))] as const)
  const main = addRatios(files.map(file => file.lines))
  return coverageWithFiles({ [counted]: main, ...Object.fromEntries(kinds) }, () => files)
}
