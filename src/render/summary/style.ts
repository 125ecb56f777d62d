import { htmlText, markdownProse, markdownText, markdownUrl, messageLines } from '../escape.js'
import type { Style } from '../style.js'

export function markdownTable(
  header: readonly string[],
  alignments: string,
  rows: readonly (readonly string[])[]
): string {
  const rule = [...alignments].map(side => ({ l: ':--', r: '--:' })[side] ?? ':-:')
  return [header, rule, ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n')
}

export function linked(markdown: string, url: string | null | undefined): string {
  return url ? `[${markdown}](${markdownUrl(url)})` : markdown
}

export function fold(summary: string, blocks: readonly string[]): string {
  return `<details><summary>${htmlText(summary, 300)}</summary>\n\n${blocks.join('\n\n')}\n\n</details>`
}

/** An empty column only takes room, which a phone lacks. */
function withoutEmptyColumns(
  header: readonly string[],
  alignments: string,
  rows: readonly (readonly string[])[]
): string {
  const used = header.flatMap((_, at) => (rows.some(cells => cells[at]) ? at : []))
  const pick = (cells: ArrayLike<string>): string[] => used.map(at => cells[at] ?? '')
  return markdownTable(pick(header), pick(alignments).join(''), rows.map(pick))
}

function codeBlock(message: string): string {
  const text = messageLines(message).join('\n')
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(run => run.length)) + 1)
  return `${fence}text\n${text}\n${fence}`
}

export function markdownStyle(settings: Pick<Style, 'view' | 'mostItems' | 'hasMessages'>): Style {
  return {
    ...settings,
    text: markdownText,
    prose: text => markdownProse(text, 1000),
    strong: text => `**${markdownText(text, 200) || 'Unnamed'}**`,
    link: (text, url) => linked(markdownText(text, 200), url),
    quote: codeBlock,
    // A summary, unlike a comment, joins lines that do not end in two spaces.
    lines: lines => lines.join('  \n'),
    table: withoutEmptyColumns,
    fold
  }
}
