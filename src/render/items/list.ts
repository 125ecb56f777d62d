import { joinWithAnd, plural } from '../../core/text.js'
import type { Style } from '../style.js'
import { sourceUrl } from '../view.js'

/** More than these go into a fold. */
export const IN_THE_OPEN = 10

export interface PlacedItem {
  readonly file: string | null
  readonly line: number | null
  readonly place: { readonly path: string; readonly line: number | null } | null
}

/** ` test/tax.test.js:3`, linked where the file was found in the repository. */
export function placeText({ file, line, place }: PlacedItem, style: Style): string {
  const [path, at] = place ? [place.path, place.line] : [file, line]
  return path ? ` ${style.link(at ? `${path}:${at}` : path, place && sourceUrl(style.view, path, at))}` : ''
}

export interface ListEntry {
  readonly line: string
  readonly message?: string | null
}

function blocksOf(entries: readonly ListEntry[], style: Style): string[] {
  if (!style.hasMessages || !entries.some(({ message }) => message))
    return [style.lines(entries.map(({ line }) => line))]
  return entries.flatMap(({ line, message }) => (message ? [line, style.quote(message)] : line))
}

/** A line for each item: `open` of them in sight, and the rest in a fold as far as there is room. */
export function listItems<Item>(
  items: readonly Item[],
  entryOf: (item: Item) => ListEntry,
  style: Style,
  { open, more }: { open: number; more: (count: number) => string }
): string[] {
  const entries = items.slice(0, style.mostItems).map(entryOf)
  const [shown, folded] = [entries.slice(0, open), entries.slice(open)]
  const unlisted = items.length - entries.length
  const rest = unlisted > 0 ? [`${plural(unlisted, 'more is', 'more are')} listed in the result file.`] : []
  return [
    ...(shown.length > 0 ? blocksOf(shown, style) : []),
    ...(folded.length > 0
      ? [style.fold(more(items.length - shown.length), [...blocksOf(folded, style), ...rest])]
      : rest)
  ]
}

/** `a, b, c and 4 more` */
export function someOf<Item>(items: readonly Item[], nameOf: (item: Item) => string, most: number): string {
  const rest = items.length - most
  return joinWithAnd([...items.slice(0, most).map(nameOf), ...(rest > 0 ? [`${rest} more`] : [])])
}
