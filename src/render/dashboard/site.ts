import path from 'node:path'
import type { Blanker } from '../../core/secrets.js'
import { nameOf, type Progress } from '../../history/format/contents.js'
import type { SeriesKey } from '../../history/format/layout.js'
import type { Layout } from '../../core/model.js'
import { codeOf, messageOf, Problem } from '../../core/problem.js'
import { oneLine } from '../../core/text.js'
import type { SeriesWithItems } from '../../history/items/recent.js'
import { SCRIPT, STYLE } from './assets.js'
import { frontPath, measurePath, type SitePlace } from './frame.js'
import { frontPage } from './front-page.js'
import { measurePage } from './measure-page.js'
import { limitFinder } from './limits.js'
import { Occasions } from './occasions.js'
import { shiftsOf } from './shifts.js'
import { SiteFolder } from './site-folder.js'
import { SourcePages } from './source-pages.js'
import { isRun, timelinesOf, type Timeline } from './timeline.js'

export interface SiteRequest {
  readonly out: string
  readonly directory: string
  readonly layout: Layout
  /** The series that the site opens on: the first of these that there is, by suite and then branch. */
  readonly preferred: { readonly suites: readonly string[]; readonly branches: readonly string[] }
  /** Set to copy source pages in: of these suites or of all, as they are at this commit. */
  readonly pages: {
    readonly suites: readonly string[] | null
    readonly commit: string | null
    readonly blank: Blanker
  } | null
  /** False when the history was made up for the site from the files alone. */
  readonly isRecorded: boolean
  readonly progress?: Progress
}

function inOrder(
  history: readonly SeriesWithItems[],
  { suites, branches }: SiteRequest['preferred']
): SeriesWithItems[] {
  const rank = (names: readonly string[], name: string): number =>
    names.includes(name) ? names.indexOf(name) : names.length
  return history.toSorted(
    ({ key: a }, { key: b }) =>
      rank(suites, a.suite) - rank(suites, b.suite) || rank(branches, a.branch) - rank(branches, b.branch)
  )
}

const isOfRuns = ({ rows: [row] }: Timeline): boolean => !row || isRun(row.source)

async function writeAll(
  history: readonly SeriesWithItems[],
  request: SiteRequest,
  folder: SiteFolder
): Promise<Problem[]> {
  const { layout, pages, progress } = request
  const sources = pages && new SourcePages(request.directory, pages, document => folder.writeData(document))
  const all = inOrder(history, request.preferred).map(contents => ({ contents, timelines: timelinesOf(contents) }))
  const ids = all.map(({ timelines }) => new Set(timelines.map(({ measure }) => measure.id)))
  const common = {
    siteTitle: oneLine(layout.title ?? '', 200) || 'Measures',
    script: folder.writeAsset(SCRIPT, 'js'),
    style: folder.writeAsset(STYLE, 'css')
  }
  const placeOf = (page: string, key: SeriesKey, id?: string): SitePlace => {
    const choices = all.map(({ contents: { key: other } }, index) => ({
      key: other,
      path: id !== undefined && ids[index]?.has(id) ? measurePath(other, id) : frontPath(other)
    }))
    return { ...common, path: page, key, choices }
  }
  for (const [index, { contents, timelines }] of all.entries()) {
    const { key, runs, recent } = contents
    const [shifts, limitAt] = [shiftsOf(timelines), limitFinder(runs)]
    const front = { timelines, run: (request.isRecorded && runs.at(-1)) || null, points: layout.points, recent }
    for (const page of [frontPath(key), ...(index === 0 ? ['index.html'] : [])])
      folder.write(page, frontPage(front, placeOf(page, key)))
    const listed = (some: readonly Timeline[]): { occasions: Occasions; occasionsFile: string } => {
      const occasions = new Occasions(some)
      return { occasions, occasionsFile: folder.writeData(occasions.list()) }
    }
    let ofRuns: ReturnType<typeof listed> | undefined
    for (const [done, timeline] of timelines.entries()) {
      progress?.(`Writing ${nameOf(key)}`, done / timelines.length)
      const hasPages = sources && (pages.suites?.includes(key.suite) ?? true)
      const subject = {
        timeline,
        ...{ layout, recent, limitAt, shifts: shifts.get(timeline) ?? [] },
        ...(isOfRuns(timeline) ? (ofRuns ??= listed(timelines.filter(isOfRuns))) : listed([timeline])),
        pages: hasPages ? await sources.copyWorkingSet(timeline, layout.workingSet) : []
      }
      const page = measurePath(key, timeline.measure.id)
      folder.write(page, measurePage(subject, placeOf(page, key, timeline.measure.id)))
    }
  }
  folder.finish()
  return [...(sources?.problems ?? [])].map(([name, problem]) => problem.at(`${name} is not in the dashboard`))
}

/** Writes the site of these series. Gives the reasons why any source pages were left out. */
export async function writeSite(history: readonly SeriesWithItems[], request: SiteRequest): Promise<Problem[]> {
  try {
    return await writeAll(history, request, new SiteFolder(path.resolve(request.directory, request.out)))
  } catch (error) {
    const cause = `${codeOf(error) ?? 'an error occurred'}. Check the folder and its permissions.`
    const problem = error instanceof Problem ? error : new Problem(cause, messageOf(error))
    throw problem.at(`The dashboard cannot be written to ${request.out}`)
  }
}
