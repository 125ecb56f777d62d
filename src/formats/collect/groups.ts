import { groupBy } from '../../core/collections.js'
import { remark } from '../../core/measure.js'
import type { Note } from '../../core/model.js'
import { listOf } from '../../core/problem.js'
import { shareFindings } from '../findings/same-scan.js'
import type { Format } from '../format.js'
import type { ReadContext } from '../kit/parts.js'
import { FORMATS } from '../list.js'
import { isRead, someNames, type KnownReport, type SoundReport } from './open.js'
import { haveSameCounts, sharePlatform, shareTests } from './same-run.js'

/** Reports of one family that are counted together. */
export interface ReportGroup {
  /** Set where the group is kept apart from others. It goes before the ids. */
  readonly tool: string | null
  readonly reports: readonly KnownReport[]
  /** It was found beside reports that own the plain ids, so rules for those ids are not meant for it. */
  readonly isExtra?: boolean
}

interface Tool {
  readonly format: Format
  reports: KnownReport[]
  readonly isExtra: boolean
}

/** Equal counts are chance unless the items are the same too. Without items, `areRelated` decides. */
async function isSameRun(
  some: readonly KnownReport[],
  others: readonly KnownReport[],
  areRelated: boolean
): Promise<boolean> {
  if (!some.every(isRead) || !others.every(isRead) || !haveSameCounts(some, others)) return false
  return (await shareTests(some, others)) ?? (await shareFindings(some, others)) ?? areRelated
}

/** Any two linters may both find nothing. */
const countsNothing = ({ reports }: Tool): boolean =>
  reports.every(({ summary }) => summary?.figures.every(({ value, of }) => value === 0 && !of))

/** The reports of `tool` whose runs `earlier` has too: as a whole, by package, or one by one. */
async function findRepeats(tool: Tool, earlier: Tool, { repository }: ReadContext): Promise<KnownReport[]> {
  const [{ format }, other] = [tool, earlier.format]
  if (countsNothing(tool) && tool.isExtra === earlier.isExtra) return []
  const areRelated = tool.isExtra || sharePlatform(format, other) || format.isData !== other.isData
  if (await isSameRun(tool.reports, earlier.reports, areRelated)) return tool.reports
  if (!tool.isExtra) return []
  const homeOf = ({ name }: KnownReport): string | null => repository.packageOf(name)
  const theirs = groupBy(earlier.reports, homeOf)
  const repeats: KnownReport[] = []
  for (const [home, own] of groupBy(tool.reports, homeOf)) {
    const near = theirs.get(home) ?? []
    if (await isSameRun(own, near, true)) repeats.push(...own)
    else
      for (const report of own) for (const one of near) if (await isSameRun([report], [one], true)) repeats.push(report)
  }
  return [...new Set(repeats)]
}

function withTwins(
  reports: readonly KnownReport[],
  repeats: readonly KnownReport[],
  { repository }: ReadContext
): KnownReport[] {
  const keyOf = ({ name, summary }: SoundReport): string | null => (summary.tests ? name : repository.packageOf(name))
  const isPair = reports.length === 1 && repeats.length === 1
  const candidates = groupBy(repeats.filter(isRead), keyOf)
  return reports.map(report => {
    if (!isRead(report)) return report
    const near = isPair ? repeats.filter(isRead) : (candidates.get(keyOf(report)) ?? [])
    const [twin, another] = near.filter(one => haveSameCounts([report], [one]))
    if (!twin || another) return report
    const twins = [...(report.twins ?? []), twin].sort((a, b) => Number(!a.format.isData) - Number(!b.format.isData))
    return { ...report, twins }
  })
}

function inOrder(reports: readonly KnownReport[], isExtra: (format: Format) => boolean): Tool[] {
  const tools = [...groupBy(reports, report => report.format)].map(([format, own]) => ({
    format,
    reports: own,
    isExtra: isExtra(format)
  }))
  const ids = (tool: Tool): number =>
    new Set(tool.reports.flatMap(({ summary }) => summary?.figures.map(({ id }) => id) ?? [])).size
  return [
    ...tools.filter(tool => !tool.isExtra).sort((a, b) => ids(b) - ids(a)),
    ...tools.filter(tool => tool.isExtra).sort((a, b) => FORMATS.indexOf(a.format) - FORMATS.indexOf(b.format))
  ]
}

/** Says which of a family's reports are counted together. An extra format never changes the ids or values of the others. */
export async function groupReports(
  reports: readonly KnownReport[],
  isExtra: (format: Format) => boolean,
  context: ReadContext
): Promise<{ groups: ReportGroup[]; notes: Note[] }> {
  const [tools, notes]: [Tool[], Note[]] = [[], []]
  for (const tool of inOrder(reports, isExtra)) {
    for (const earlier of tools) {
      const repeats = tool.reports.length > 0 ? await findRepeats(tool, earlier, context) : []
      if (repeats.length === 0) continue
      earlier.reports = withTwins(earlier.reports, repeats, context)
      tool.reports = tool.reports.filter(report => !repeats.includes(report))
      // A data file beside its own pages is the usual case, and needs no remark.
      if (!tool.isExtra)
        notes.push(remark(`Not counted, as ${earlier.format.title} reports the same run: ${someNames(repeats)}.`))
    }
    if (tool.reports.length > 0) tools.push(tool)
  }

  const main = tools.filter(tool => !tool.isExtra)
  const mayOverlap = main.some(tool => main.some(other => other !== tool && sharePlatform(tool.format, other.format)))
  const [together, apart]: [Tool[], Tool[]] = [[], mayOverlap ? main : []]
  for (const tool of tools.filter(one => !apart.includes(one))) {
    const counted = together.flatMap(one => one.reports.filter(isRead))
    const isBeside = tool.isExtra && main.length > 0
    const overlaps =
      !isBeside && tool.isExtra && counted.length > 0 && (await shareTests(counted, tool.reports.filter(isRead)))
    ;(isBeside || overlaps ? apart : together).push(tool)
  }
  if (apart.length > 0) {
    const titles = listOf(tools.map(({ format }) => format.title))
    notes.push(remark(`Kept apart, as they may count the same things or count differently: ${titles}.`))
  }
  const order = new Map(reports.map(({ name }, at) => [name, at]))
  const joined = together
    .flatMap(tool => tool.reports)
    .sort((a, b) => (order.get(a.name) ?? 0) - (order.get(b.name) ?? 0))
  const groups = apart.map(({ format, ...tool }) => ({ ...tool, tool: format.name }))
  return { groups: joined.length > 0 ? [{ tool: null, reports: joined }, ...groups] : groups, notes }
}
