import type { View } from './view.js'

/** How Markdown or a terminal writes the same explanation. Each method takes plain text unless it says otherwise. */
export interface Style {
  readonly view: View
  /** How many items of one kind are named at most. */
  readonly mostItems: number
  /** Whether messages from reports may be quoted. */
  readonly hasMessages: boolean
  text(text: string, longest?: number): string
  /** Our own sentences, in which backticks mark code. */
  prose(text: string): string
  strong(text: string): string
  link(text: string, url: string | null): string
  quote(message: string): string
  /** These three take what the others gave. */
  lines(lines: readonly string[]): string
  table(header: readonly string[], alignments: string, rows: readonly (readonly string[])[]): string
  /** `summary` is plain text. */
  fold(summary: string, blocks: readonly string[]): string
}
