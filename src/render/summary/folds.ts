import type { Measure, Verdict } from '../../core/model.js'
import { display } from '../../core/numbers/display.js'
import { DOTS } from '../badge.js'
import { htmlText, markdownText, markdownUrl } from '../escape.js'
import { runListOf, type RunRow } from '../run-list.js'
import { titleOf } from '../words.js'

const MOST_SHARES = 50
const FOLDS_IN_THE_OPEN = 6

export function markdownTable(
  header: readonly string[],
  alignments: string,
  rows: readonly (readonly string[])[]
): string {
  const rule = [...alignments].map(side => ({ l: ':--', r: '--:' })[side] ?? ':-:')
  return [header, rule, ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')
}

export function linked(markdown: string, url: string | null): string {
  return url ? `[${markdown}](${markdownUrl(url)})` : markdown
}

function fold(summary: string, blocks: readonly string[]): string {
  return `<details><summary>${summary}</summary>\n\n${blocks.join('\n\n')}\n\n</details>`
}

function runTable(rows: readonly RunRow[]): string {
  const cells = rows.map(({ name, time, url, color, shown }) => [
    linked(name === null ? '&emsp;↳' : markdownText(name, 200), url),
    time,
    `${DOTS[color]} ${markdownText(shown, 60)}`
  ])
  return markdownTable(['Run', 'Time', 'Value'], 'lll', cells)
}

function runBlocks(verdict: Verdict, workingSet: number, olderRuns: number): string[] {
  const { rows, unlisted } = runListOf(verdict, workingSet + olderRuns)
  const [recent, older] = [rows.slice(0, workingSet), rows.slice(workingSet)]
  const rest = unlisted > 0 ? [`${unlisted} older ${unlisted === 1 ? 'run is' : 'runs are'} not listed.`] : []
  const further = older.length > 0 ? [fold('older runs', [runTable(older), ...rest])] : rest
  return rows.length > 0 ? [...(recent.length > 0 ? [runTable(recent)] : []), ...further] : []
}

function shareBlocks(measure: Measure): string[] {
  const rows = measure.shares
    .slice(0, MOST_SHARES)
    .map(({ name, value }) => [markdownText(name, 200), markdownText(display(value, measure), 60)])
  const rest = measure.shares.length - rows.length
  return rows.length > 0
    ? [markdownTable(['Part', 'Value'], 'lr', rows), ...(rest > 0 ? [`${rest} more are not listed.`] : [])]
    : []
}

/** One fold for each measure that has a narrative, parts or runs to show. */
export function foldsOf(verdicts: readonly Verdict[], workingSet: number, olderRuns: number): string[] {
  const folds = verdicts.flatMap(verdict => {
    const { measure } = verdict
    const contents = Object.entries({
      narrative: measure.narrative?.split(/\n\s*\n/, 10).map(paragraph => markdownText(paragraph)) ?? [],
      parts: shareBlocks(measure),
      runs: runBlocks(verdict, workingSet, olderRuns)
    }).filter(([, blocks]) => blocks.length > 0)
    const names = contents
      .map(([name]) => name)
      .join(', ')
      .replace(/, (\w+)$/, ' and $1')
    return names
      ? [
          fold(
            `${htmlText(titleOf(measure), 200)}: ${names}`,
            contents.flatMap(([, blocks]) => blocks)
          )
        ]
      : []
  })
  return folds.length > FOLDS_IN_THE_OPEN ? [fold(`Details of ${folds.length} measures`, folds)] : folds
}
