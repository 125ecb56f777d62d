import { bareId, isOfGroup } from '../../core/families.js'
import type { Run } from '../../core/model.js'
import { itemFolderName } from '../items/files.js'
import { folderOf, type ItemTexts } from './whole-series.js'

// Items stand under a heading line that names their measures: `api/` and `tests` for `api/tests.total` and the rest,
// and for rows the whole id. When a measure is renamed or pruned, only headings need to be understood.

interface Heading {
  readonly family?: string | null
  readonly prefix?: string
  readonly figures?: readonly { readonly id?: string }[]
}

interface Block {
  readonly heading: Heading
  readonly text: string
}

function blocksOf(file: string): Block[] {
  return file.split(/^(?=\{)/m).map(text => {
    try {
      return { heading: JSON.parse(text.slice(0, text.indexOf('\n'))) as Heading, text }
    } catch {
      // Damage is left as it is, for the run that reads it to tell of.
      return { heading: {}, text }
    }
  })
}

/** The block for the measure `to`. A family's items can follow only where the id keeps its last part. */
function movedTo({ heading, text }: Block, from: string, to: string): Block | undefined {
  if (heading.family && bareId(from) !== bareId(to)) return undefined
  const figures = heading.figures?.map(figure =>
    !heading.family && figure.id === from ? { ...figure, id: to } : figure
  )
  const moved = { ...heading, prefix: heading.family ? to.slice(0, -bareId(to).length) : to, figures }
  return { heading: moved, text: JSON.stringify(moved) + text.slice(text.indexOf('\n')) }
}

/** The items after the measure `from` was renamed `to`, or without that was pruned. `runs` are as they are then. */
export function itemsAfter(items: ItemTexts, runs: readonly Run[], from: string, to?: string): ItemTexts {
  const byFolder = new Map(items.size > 0 ? runs.map(run => [itemFolderName(run), run]) : [])
  const files = [...items].map(([name, file]) => {
    const ids = byFolder.get(folderOf(name))?.values.map(({ definition }) => definition.id) ?? []
    const blocks = blocksOf(file)
    const isTaken = to !== undefined && blocks.some(({ heading }) => isOfGroup(to, heading))
    const after = blocks.flatMap(block => {
      if (!isOfGroup(from, block.heading)) return block
      const moved = to === undefined ? undefined : movedTo(block, from, to)
      const stays = ids.some(id => isOfGroup(id, block.heading)) || (to !== undefined && !moved)
      return [...(stays ? [block] : []), ...(moved && !isTaken ? [moved] : [])]
    })
    return [name, after.map(({ text }) => text).join('')] as const
  })
  return new Map(files.filter(([, text]) => text))
}
