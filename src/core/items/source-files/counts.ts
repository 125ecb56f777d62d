import type { Figure } from '../../families.js'

/** Tuples hold them in this order, so a new kind goes last. */
export const COVERAGE_KINDS = ['lines', 'branches', 'functions', 'statements', 'instructions', 'regions'] as const
export type CoverageKind = (typeof COVERAGE_KINDS)[number]

export interface Cover {
  readonly covered: number
  readonly total: number
}

/** `lines` are statements where the tool counts no lines, as in Go. */
export type FileCounts = { readonly lines: Cover } & Readonly<Partial<Record<CoverageKind, Cover>>>

export const NO_COVER: Cover = { covered: 0, total: 0 }

export const missedOf = ({ covered, total }: Cover): number => total - covered

export function addCovers(covers: readonly (Cover | undefined)[]): Cover {
  let [covered, total] = [0, 0]
  for (const cover of covers) {
    covered += cover?.covered ?? 0
    total += cover?.total ?? 0
  }
  return { covered, total }
}

export const isSameCover = (a: Cover, b: Cover | undefined): boolean => a.covered === b?.covered && a.total === b.total

/** The kinds that a figure is made of. coverage.py's total pools lines and branches. */
export function kindsOfFigure(id: string): CoverageKind[] {
  return id === 'coverage.total' ? ['lines', 'branches'] : COVERAGE_KINDS.filter(kind => id === `coverage.${kind}`)
}

/** What a file adds to a figure, or undefined where its report does not tell. */
export function coverFor(id: string, counts: FileCounts): Cover | undefined {
  return id === 'coverage.total'
    ? addCovers([counts.lines, counts.branches])
    : counts[id.slice('coverage.'.length) as CoverageKind]
}

export const coverOfFigure = ({ value, of = 0 }: Figure): Cover => ({
  covered: Math.round((value * of) / 100),
  total: of
})

/** The figure with some code taken out and other code put in. None where no code is left. */
export function recount(figure: Figure, without: Cover, added: Cover = NO_COVER): Figure[] {
  if (figure.of === undefined || isSameCover(without, added)) return [figure]
  const total = figure.of - without.total + added.total
  const covered = Math.min(Math.max(coverOfFigure(figure).covered - without.covered + added.covered, 0), total)
  return total > 0 ? [{ ...figure, value: (covered * 100) / total, of: total }] : []
}
