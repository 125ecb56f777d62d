export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

/** The same as `groupBy`, and quicker for a long list in which neighbours mostly share their key. */
export function groupNeighbours<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (let start = 0, end = 1; start < items.length; start = end++) {
    const key = keyOf(items[start] as Item)
    while (end < items.length && keyOf(items[end] as Item) === key) end++
    const group = groups.get(key)
    if (group) while (start < end) group.push(items[start++] as Item)
    else groups.set(key, items.slice(start, end))
  }
  return groups
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

interface Cache<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key) as Value
}

/** Orders by code unit, so that no result depends on the runner's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

export function isAmongSorted(wanted: string, sorted: readonly string[]): boolean {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as string) < wanted) low = middle + 1
    else high = middle
  }
  return sorted[low] === wanted
}

/** Calls `make` when first asked, and then gives that answer again. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => (made ??= { value: make() }).value
}
