import { makeBadge } from 'badge-maker'
import { compareText } from '../core/collections.js'
import { isWebLink } from '../core/link.js'
import { idsIn, isEmpty, nameOf, pointsIn, type SeriesContents } from '../history/format/contents.js'
import { pathName, pointsFolder, seriesFolder, type SeriesKey } from '../history/format/layout.js'
import { listMonths } from '../history/format/points.js'
import { Series } from '../history/format/series.js'
import type { Changes, Snapshot } from '../history/stores/store.js'
import type { Run, Verdict } from '../core/model.js'
import { DOTS, FILLS } from './badge.js'
import { markdownText } from './escape.js'
import { oneLine } from '../core/text.js'
import { rulesOf } from './rules.js'
import { linked, markdownTable } from './summary/style.js'
import { recentValues, sparkline } from './sparkline.js'
import { changeOf } from './trend.js'
import * as words from './words.js'
import { timelinesOf, verdictOf, type Timeline } from './dashboard/timeline.js'

// The history branch as a page: a README with a section for each series, and a badge for each measure.

const README = 'README.md'
const POINTS = 10
/** Enough for the sparkline even when some are replaced attempts. */
const RECENT_RUNS = 20
/** GitHub cuts a README off at 500 KiB. */
const MOST_ROWS = 100
const SECTION_START = /^(?=<!-- series\/\S+ -->$)/m
const INTRODUCTION = `# Sparkgate history

The newest run of each suite and branch. Sparkgate rewrites the tables whenever it records a run.
Each badge keeps its address, so it can be embedded elsewhere.`

const badgeFolder = ({ suite, branch }: SeriesKey): string => `badges/${pathName(suite)}/${pathName(branch)}`
const badgePath = (key: SeriesKey, id: string): string => `${badgeFolder(key)}/${pathName(id)}.svg`
const markerOf = (key: SeriesKey): string => `<!-- ${seriesFolder(key)} -->`
/** A relative link would lead into this branch, which has no such file. */
const absolute = (link: string | null): string | null => (isWebLink(link) ? link : null)
/** XML has no place for these two characters. */
const svgText = (text: string): string => oneLine(text, 60).replace(/[\ufffe\uffff]/g, '\ufffd')

function badgeOf(timeline: Timeline): string {
  const { measure, isCurrent } = timeline
  // A badge that is embedded somewhere must not go on showing a value that is no longer measured.
  const verdict = isCurrent ? verdictOf(timeline, POINTS) : undefined
  return makeBadge({
    label: svgText(words.titleOf(measure)),
    message: svgText(verdict?.display ?? 'no value'),
    color: `#${FILLS[verdict?.color ?? 'grey']}`
  })
}

function rowOf(key: SeriesKey, verdict: Verdict): string[] {
  const { measure } = verdict
  const title = linked(markdownText(words.titleOf(measure), 200), absolute(measure.link))
  return [
    DOTS[verdict.color],
    measure.icon ? `${markdownText(measure.icon, 16)} ${title}` : title,
    `**${markdownText(words.valueOf(verdict), 60)}**`,
    markdownText(changeOf(verdict), 100),
    sparkline(recentValues(verdict, POINTS)),
    markdownText(rulesOf(measure), 200),
    `![badge](${badgePath(key, measure.id)})`
  ]
}

function recordedLine({ time, url, commit, commitUrl }: Run): string {
  const when = linked(`${time.slice(0, 10)} ${time.slice(11, 16)} UTC`, absolute(url))
  const what = commit && linked(markdownText(words.shortCommit(commit), 60), absolute(commitUrl))
  return `Recorded ${when}${what ? ` for ${what}` : ''}.`
}

function sectionOf({ key, runs }: SeriesContents, timelines: readonly Timeline[]): string {
  const verdicts = words.worstFirst(timelines.filter(one => one.isCurrent).map(one => verdictOf(one, POINTS)))
  const rows = verdicts.slice(0, MOST_ROWS).map(verdict => rowOf(key, verdict))
  const rest = verdicts.length - rows.length
  return [
    markerOf(key),
    `## ${markdownText(nameOf(key), 400)}`,
    markdownTable(['', 'Measure', 'Value', 'Change', `Last ${POINTS}`, 'Rule', 'Badge'], 'clrllll', rows),
    ...(rest > 0 ? [`${rest} more are not listed. All have [a badge](${badgeFolder(key)}).`] : []),
    ...runs.slice(-1).map(recordedLine)
  ].join('\n\n')
}

/** Only this series' section is replaced, so suites that record at the same time keep each other's. */
function withSection(readme: string | undefined, key: SeriesKey, section: string | null): string {
  const parts = (readme ?? INTRODUCTION).replace(/\r\n?/g, '\n').split(SECTION_START)
  const introduction = SECTION_START.test(parts[0] ?? '') ? [] : parts.splice(0, 1)
  const sections = [...parts.filter(part => !part.startsWith(markerOf(key))), ...(section ? [section] : [])]
  return `${[...introduction, ...sections.sort(compareText)].map(part => part.trim()).join('\n\n')}\n`
}

function changedFiles(contents: SeriesContents, stored: ReadonlyMap<string, string>): Changes {
  const { key } = contents
  const timelines = timelinesOf(contents)
  const section = isEmpty(contents) ? null : sectionOf(contents, timelines)
  const files: [string, string][] = [
    [README, withSection(stored.get(README), key, section)],
    ...timelines.map((one): [string, string] => [badgePath(key, one.measure.id), badgeOf(one)])
  ]
  return new Map(files.filter(([path, text]) => stored.get(path) !== text))
}

/**
 * The page after a run was added. It is made from the end of the series and not from that run, which may be a late
 * one or a re-run of an old commit. Those segments are at hand already, so this costs one round trip.
 */
export async function pageAfterRun(snapshot: Snapshot, key: SeriesKey): Promise<Changes> {
  const series = await Series.open(snapshot, key)
  let runs: Run[] = []
  for (const segment of series.recentSegments) {
    if (runs.length < RECENT_RUNS) runs = [...(await series.load([segment])).flat(), ...runs].slice(-RECENT_RUNS)
  }
  const definitions = [...new Set(runs.flatMap(run => run.values.map(value => value.definition)))]
  const months: string[] = []
  for (const id of new Set(definitions.filter(one => one.dated).map(one => one.id))) {
    const recent = (await listMonths(snapshot, key, id)).slice(-POINTS)
    months.push(...recent.map(month => `${pointsFolder(key, id)}/${month}.jsonl`))
  }
  const badges = [...new Set(definitions.map(one => one.id))].map(id => badgePath(key, id))
  const stored = await snapshot.read([README, ...badges, ...months])
  const points = pointsIn([...stored].filter(([path]) => path.endsWith('.jsonl')))
  return changedFiles({ key, runs, points }, stored)
}

/** The page after a whole series was rewritten. Measures that it no longer has lose their badges. */
export async function pageAfterRewrite(snapshot: Snapshot, contents: SeriesContents): Promise<Changes> {
  const folder = badgeFolder(contents.key)
  const badges = (await snapshot.list(folder)).map(name => `${folder}/${name}`)
  const kept = new Set([...idsIn(contents)].map(id => badgePath(contents.key, id)))
  const changes = changedFiles(contents, await snapshot.read([README, ...badges]))
  for (const path of badges) if (!kept.has(path)) changes.set(path, null)
  return changes
}
