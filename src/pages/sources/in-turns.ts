import { from, lastValueFrom, map, mergeMap, toArray } from 'rxjs'

const FILES_AT_ONCE = 4

/** Runs `work` on a few items at a time. The answers keep the items' order. */
export function inTurns<Item, Answer>(
  items: readonly Item[],
  work: (item: Item) => Promise<Answer>
): Promise<Answer[]> {
  return lastValueFrom(
    from(items).pipe(
      mergeMap(async (item, index) => ({ index, answer: await work(item) }), FILES_AT_ONCE),
      toArray(),
      map(answers => answers.sort((a, b) => a.index - b.index).map(({ answer }) => answer))
    )
  )
}
