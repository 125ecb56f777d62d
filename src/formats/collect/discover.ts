import { warning } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import { plural } from '../kit/figures.js'
import { NoTotals } from '../format.js'
import { sniffSubPage } from './sub-pages.js'
import { NotAReport, openReport, type OpenedReport } from './open.js'
import { pagesUnder, type Pages } from './candidates.js'

interface Discovery {
  readonly outcomes: readonly OpenedReport[]
  readonly notes: readonly Note[]
}

function nothingFound({ untracked, tracked }: Pages, directory: string, hints: readonly string[]): Problem {
  const skipped = `node_modules, vendor folders, virtual environments and files that git tracks${tracked.length > 0 ? ` (${listOf(tracked, 3)})` : ''}`
  const seen =
    untracked.length > 0
      ? `Its ${plural(untracked.length, 'other HTML file')} gave no totals (${listOf(untracked, 3)}).`
      : ''
  const fix =
    'Run the tools first, name the files in `reports`, or read any other page with `sparkgate find PAGE NUMBER`.'
  const where = `no known HTML report was found in the working directory or below it, leaving out ${skipped}.`
  return new Problem([where, seen, ...hints, fix].filter(Boolean).join(' '), `The working directory is ${directory}.`)
}

/** The summary pages of known reports under a folder. Throws when there is none. */
export async function discover(directory: string): Promise<Discovery> {
  const pages = await pagesUnder(directory)
  const outcomes: OpenedReport[] = []
  const hints: string[] = []
  for (const name of pages.untracked) {
    if (sniffSubPage(name, directory)) continue
    const outcome = await openReport(name, directory, false)
    const { format, problem, isPart } = outcome
    if (problem instanceof NotAReport || format?.isData || isPart) continue
    // Nobody asked for this page, and nothing is known to be wrong with its run.
    if (problem && (problem instanceof NoTotals || !format)) hints.push(problem.at(name).message)
    else outcomes.push(outcome)
  }
  if (outcomes.length === 0) throw nothingFound(pages, directory, hints.slice(0, 3))
  const notes = hints.slice(0, 3).map(hint => warning(hint))
  if (pages.gitFailure) {
    notes.push(warning('Git would not list its files, so a committed report may have been counted.', pages.gitFailure))
  }
  return { outcomes, notes }
}
