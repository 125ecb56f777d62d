import { warning } from '../../core/measure.js'
import type { Note, Verdict } from '../../core/model.js'
import type { JudgedSuite, Result } from '../../core/suite.js'
import type { BadgeStyle } from '../badge.js'
import { markdownProse, markdownText } from '../escape.js'
import { explainSuite, unappliedSentences } from '../explain.js'
import { failedStart, headline } from '../headline.js'
import type { View } from '../view.js'
import * as words from '../words.js'
import { foldsOf } from './folds.js'
import { linked, markdownStyle } from './style.js'
import { measureTables, rowsInSight } from './table.js'

export interface MarkdownOptions extends View {
  readonly badges: BadgeStyle
  /** Whether a text is short enough for where it goes. */
  readonly fits: (markdown: string) => boolean
  /** Keeps out what tests and linters said, where the runner masks no secrets. */
  readonly withoutMessages?: boolean
}

/** How much of the summary is written. */
interface Fullness {
  readonly olderRuns: number | null
  readonly badges: BadgeStyle
  /** Only so many measures, the worst first. */
  readonly rows: number
  readonly notes: number
  readonly items: number
}

const SUMMARY_BYTES = 1_000_000

export const fitsSummary = (markdown: string): boolean =>
  markdown.length * 3 <= SUMMARY_BYTES || new TextEncoder().encode(markdown).length <= SUMMARY_BYTES

/** Warnings and news stand above the table, and other remarks below it. */
function noteBlocks(suite: JudgedSuite, most: number): { above: string[]; below: string[] } {
  const rank = ({ level, ofChange }: Note): number => (level === 'warning' ? 0 : ofChange ? 1 : 2)
  const notes = [...unappliedSentences(suite).map(text => warning(text)), ...suite.notes]
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, most)
  const blockOf = ({ level, text }: Note): string =>
    `${level === 'warning' ? `${words.ERROR_SIGN} ` : ''}${markdownProse(text)}`
  return {
    above: notes.filter(note => rank(note) < 2).map(blockOf),
    below: notes.filter(note => rank(note) === 2).map(blockOf)
  }
}

function suiteBlocks(
  suite: JudgedSuite,
  result: Result,
  options: MarkdownOptions,
  fullness: Fullness,
  shown: ReadonlySet<Verdict>
): string[] {
  const verdicts = words.worstFirst(suite.verdicts).filter(verdict => shown.has(verdict))
  const isOneOfMany = result.suites.length > 1
  if (verdicts.length === 0 && isOneOfMany) return []
  const style = markdownStyle({ view: options, mostItems: fullness.items, hasMessages: !options.withoutMessages })
  const inSight = rowsInSight(suite, verdicts)
  const { olderRuns } = fullness
  const notes = noteBlocks(suite, fullness.notes)
  const tellingFirst = [...verdicts.filter(one => inSight.has(one)), ...verdicts.filter(one => !inSight.has(one))]
  return [
    ...(isOneOfMany ? [`#### ${markdownText(suite.suite, 200)}`] : []),
    ...explainSuite(suite, verdict => shown.has(verdict), style),
    ...notes.above,
    ...measureTables(verdicts, inSight, result.points, fullness.badges, style),
    ...(olderRuns === null ? [] : foldsOf(tellingFirst, { workingSet: result.workingSet, olderRuns })),
    ...notes.below,
    ...(isOneOfMany && suite.baseline ? [markdownText(words.baselineSentence(suite.baseline), 500)] : [])
  ]
}

function footer(
  { suites: [suite, another] }: Result,
  { commit, repositoryUrl, runUrl, reportUrl, historyUrl }: View
): string[] {
  const baseline = another ? null : suite?.baseline
  if (!commit) return baseline ? [markdownText(words.baselineSentence(baseline), 500)] : []
  const measured = `Commit ${linked(markdownText(words.shortCommit(commit), 64), repositoryUrl && `${repositoryUrl}/commit/${commit}`)}`
  const links = Object.entries({ Run: runUrl, Report: reportUrl, History: historyUrl }).flatMap(([name, url]) =>
    url ? linked(name, url) : []
  )
  return [[measured + (baseline ? `, ${markdownText(words.comparedWith(baseline), 500)}` : ''), ...links].join(' · ')]
}

function render(result: Result, options: MarkdownOptions, fullness: Fullness): string {
  const all = words.worstFirst(words.verdictsOf(result))
  const [shown, left] = [new Set(all.slice(0, fullness.rows)), all.slice(fullness.rows)]
  const { sign, text } = headline(result, options)
  const names = [result.suites.length === 1 && options.suite, result.title].flatMap(name =>
    name ? markdownText(name, 200) : []
  )
  const failing = left.filter(words.needsAttention).length
  const leftOut = `${left.length} more measures${failing > 0 ? `, ${failing} of them red or in error,` : ''} did not fit here. The result file has them all.`
  const failure = failedStart(result)?.error
  const body = failure
    ? [markdownProse(failure.message)]
    : result.suites.flatMap(suite => suiteBlocks(suite, result, options, fullness, shown))
  return `${[
    [`### ${sign} ${markdownText(text, 400)}`, ...names].join(' · '),
    ...body,
    ...(left.length > 0 ? [leftOut] : []),
    ...footer(result, options)
  ].join('\n\n')}\n`
}

export function renderFailure(message: string): string {
  return `### ${words.ERROR_SIGN} Nothing could be measured\n\n${markdownProse(message)}\n`
}

/** The fullest summary that fits. Older runs go first, then folds, images, items and passing rows, and failures last. */
export function renderMarkdown(result: Result, options: MarkdownOptions): string {
  const count = words.verdictsOf(result).length
  const full: Fullness = { olderRuns: 25, badges: options.badges, rows: count, notes: 50, items: 100 }
  const brief: Fullness = { ...full, olderRuns: null, items: 10 }
  const bare: Fullness = { ...brief, badges: 'emoji', notes: 5, items: 3 }
  const withFolds = count <= 1000 ? [full, { ...full, olderRuns: 0, items: 30 }] : []
  for (const fullness of [...withFolds, brief, bare]) {
    const markdown = render(result, options, fullness)
    if (options.fits(markdown)) return markdown
  }
  let [fitting, tooMany] = [0, count]
  while (tooMany - fitting > 1) {
    const rows = Math.floor((fitting + tooMany) / 2)
    if (options.fits(render(result, options, { ...bare, rows }))) fitting = rows
    else tooMany = rows
  }
  return render(result, options, { ...bare, rows: fitting, items: fitting > 0 ? bare.items : 0 })
}
