import type { Verdict } from '../../core/model.js'
import type { Result, JudgedSuite } from '../../core/suite.js'
import { badge, type BadgeStyle } from '../badge.js'
import { markdownText } from '../escape.js'
import { foldsOf, linked, markdownTable } from './folds.js'
import { recentValues, sparkline } from '../sparkline.js'
import * as words from '../words.js'

export interface MarkdownOptions {
  readonly badges: BadgeStyle
  /** Whether a text is short enough for where it goes. */
  readonly fits: (markdown: string) => boolean
  readonly runUrl?: string | null
}

/** How much of the report is written. */
interface Detail {
  readonly olderRuns: number | null
  readonly badges: BadgeStyle
  /** Only so many measures, the worst first. */
  readonly rows: number
  readonly notes: number
}

const SUMMARY_BYTES = 1_000_000
const OLDER_RUNS = 25

export const fitsSummary = (markdown: string): boolean =>
  markdown.length * 3 <= SUMMARY_BYTES || new TextEncoder().encode(markdown).length <= SUMMARY_BYTES

function rowOf(verdict: Verdict, points: number, badges: BadgeStyle): string[] {
  const { measure } = verdict
  const title = linked(markdownText(words.titleOf(measure), 200), measure.link)
  return [
    words.signOf(verdict),
    measure.icon ? `${markdownText(measure.icon, 16)} ${title}` : title,
    badge(words.valueOf(verdict), verdict.color, badges),
    markdownText(words.changeOf(verdict), 100),
    sparkline(recentValues(verdict, points)),
    markdownText(words.rulingOf(verdict), 200)
  ]
}

function sectionBlocks(section: JudgedSuite, result: Result, detail: Detail, shown: ReadonlySet<Verdict>): string[] {
  const verdicts = words.worstFirst(section.verdicts).filter(verdict => shown.has(verdict))
  const header = ['', 'Measure', 'Value', 'Change', `Last ${result.points}`, 'Rule']
  const rows = verdicts.map(verdict => rowOf(verdict, result.points, detail.badges))
  if (rows.length === 0 && result.suites.length > 1) return []
  const notes = section.notes.toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'))
  return [
    ...(result.suites.length > 1 ? [`#### ${markdownText(section.suite, 200)}`] : []),
    ...(rows.length > 0 ? [markdownTable(header, 'clrlll', rows)] : []),
    ...(detail.olderRuns === null ? [] : foldsOf(verdicts, result.workingSet, detail.olderRuns)),
    ...notes
      .slice(0, detail.notes)
      .map(({ level, text }) => `${level === 'warning' ? `${words.ERROR_SIGN} ` : ''}${markdownText(text)}`),
    ...(section.baseline ? [markdownText(words.baselineSentence(section.baseline), 500)] : [])
  ]
}

function render(result: Result, detail: Detail, runUrl: string | null | undefined): string {
  const all = words.worstFirst(words.verdictsOf(result))
  const shown = new Set(all.slice(0, detail.rows))
  const { sign, text } = words.headline(result)
  const sentences = result.suites.flatMap(({ suite, verdicts }) =>
    words
      .worstFirst(verdicts)
      .filter(verdict => shown.has(verdict) && words.needsAttention(verdict))
      .map(verdict => {
        const place = result.suites.length > 1 ? ` (${markdownText(suite, 200)})` : ''
        return `**${markdownText(words.titleOf(verdict.measure), 200)}**${place} ${markdownText(words.predicateOf(verdict), 1000)}`
      })
  )
  const left = all.slice(detail.rows)
  const failing = left.filter(words.needsAttention).length
  const leftOut = `${left.length} more measures${failing > 0 ? `, ${failing} of them red or in error,` : ''} did not fit here. The result file has them all.`
  return `${[
    `### ${sign} ${text}${result.title ? ` · ${markdownText(result.title, 200)}` : ''}`,
    ...sentences,
    ...result.suites.flatMap(section => sectionBlocks(section, result, detail, shown)),
    ...(left.length > 0 ? [leftOut] : []),
    ...(runUrl ? [`<sub>Sparkgate · ${linked('View the run', runUrl)}</sub>`] : [])
  ].join('\n\n')}\n`
}

export function renderFailure(message: string): string {
  return `### ${words.ERROR_SIGN} Nothing could be measured\n\n${markdownText(message)}\n`
}

/** The fullest report that fits. Older runs go first, then folds, images and passing rows, and failures last. */
export function renderMarkdown(result: Result, { badges, fits, runUrl }: MarkdownOptions): string {
  const count = words.verdictsOf(result).length
  const full: Detail = { olderRuns: OLDER_RUNS, badges, rows: count, notes: 50 }
  const bare: Detail = { ...full, olderRuns: null, badges: 'emoji', notes: 5 }
  const withFolds = count <= 1000 ? [full, { ...full, olderRuns: 0 }] : []
  for (const detail of [...withFolds, { ...full, olderRuns: null }, bare]) {
    const markdown = render(result, detail, runUrl)
    if (fits(markdown)) return markdown
  }
  let [fitting, tooMany] = [0, count]
  while (tooMany - fitting > 1) {
    const rows = Math.floor((fitting + tooMany) / 2)
    if (fits(render(result, { ...bare, rows }, runUrl))) fitting = rows
    else tooMany = rows
  }
  return render(result, { ...bare, rows: fitting }, runUrl)
}
