/** How likely each part of a reading is to fail on the next page. The parts add up, and the cheapest reading wins. */
export const COST = {
  label: 1,
  id: 1.5,
  outcome: 1,
  namingAttribute: 2,
  sentence: 2,
  className: 3,
  numberedName: 3,
  nearbyText: 4,
  tag: 5,
  /** A place among the fields of one record, which a template fixes. */
  field: 6,
  /** A word that may change with the value. */
  doubtful: 12,
  /** The first or last of a list. */
  end: 10,
  /** A place in a list whose items may move. */
  position: 30
} as const

export interface Costed {
  readonly cost: number
}

export function cheapestFirst<Option extends Costed>(options: readonly Option[]): Option[] {
  return options.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)
}
