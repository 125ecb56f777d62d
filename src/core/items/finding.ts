import * as v from 'valibot'
import { groupBy } from '../collections.js'
import { addFigures, type Figure } from '../families.js'
import { remark } from '../measure.js'
import { listOf } from '../problem.js'
import type { ItemKind, Part, Total } from './part.js'

/** One problem that a linter or a security scanner reports. */
export interface Finding {
  /** Empty where the report names none. */
  readonly rule: string
  /** Null once it has been stored. */
  readonly message: string | null
  /** Such as `error`, `warning`, `critical` or `low`. */
  readonly severity: string | null
  /** From the repository's root, or as the report has it. */
  readonly file: string | null
  readonly line: number | null
  /** Stands for the message in history. */
  readonly digest: string
  /** A digest of the tool's own name for this finding, if it has one. */
  readonly fingerprint: string | null
  /**
   * Null in a file of the repository. Otherwise `file` may be any package's, so this digest of where the finding
   * was seen tells two reports' findings apart. It plays no part in comparing runs.
   */
  readonly scope: string | null
}

export interface FindingDetail {
  readonly family: 'lint' | 'findings'
  readonly rule: string
  readonly message: string | null
  readonly severity: string | null
  /** Null where it was not compared. */
  readonly change: 'new' | 'known' | 'fixed' | null
  /** From the repository's root, or as the report has it. */
  readonly file: string | null
  readonly line: number | null
  /** The same place in the head commit, for links and annotations. Null where it is not known. */
  readonly place: { readonly path: string; readonly line: number | null } | null
}

/** The severity that each figure counts. */
const SEVERITIES: Readonly<Record<string, string>> = {
  'lint.errors': 'error',
  'lint.warnings': 'warning',
  'findings.critical': 'critical',
  'findings.high': 'high',
  'findings.medium': 'medium',
  'findings.low': 'low'
}

const isTotal = ({ id }: Figure): boolean => id === 'lint.total' || id === 'findings.total'

export const statedTotal = (figures: readonly Figure[]): number => figures.find(isTotal)?.value ?? 0

export const listsAll = ({ figures, items }: Part<Finding>): boolean => (items?.length ?? 0) >= statedTotal(figures)

/** A report's figures, less some of its findings. */
export function figuresWithout(figures: readonly Figure[], findings: readonly Pick<Finding, 'severity'>[]): Figure[] {
  return figures.map(figure => {
    const counted = isTotal(figure) ? findings : findings.filter(({ severity }) => severity === SEVERITIES[figure.id])
    return { ...figure, value: Math.max(figure.value - counted.length, 0) }
  })
}

const identityOf = ({ rule, file, fingerprint, digest, scope }: Finding): string =>
  `${rule}\0${file}\0${fingerprint ?? digest}\0${scope}`

/** For each part, its findings that an earlier part has too. Of three equal ones, two repeat a part that has two. */
function findRepeats(parts: readonly Part<Finding>[]): Finding[][] {
  if (parts.length === 1) return [[]]
  const counts = new Map<string, number>()
  return parts.map(({ items }) =>
    [...groupBy(items ?? [], identityOf)].flatMap(([identity, equal]) => {
      const before = counts.get(identity) ?? 0
      counts.set(identity, Math.max(before, equal.length))
      return equal.slice(0, before)
    })
  )
}

/** The parts with each finding in only one of them: the first that has it, or this run's before a carried one. */
export function withoutRepeats(parts: readonly Part<Finding>[]): Part<Finding>[] {
  const ordered = parts.toSorted((a, b) => Number(a.carried ?? false) - Number(b.carried ?? false))
  const repeats = findRepeats(ordered)
  return ordered.map((part, at) => {
    const own = new Set(repeats[at])
    if (own.size === 0) return part
    const items = part.items?.filter(finding => !own.has(finding)) ?? null
    return { ...part, items, figures: figuresWithout(part.figures, [...own]) }
  })
}

function total(parts: readonly Part<Finding>[]): Total {
  const distinct = withoutRepeats(parts)
  const figures = addFigures(distinct.flatMap(part => part.figures))
  const repeating = distinct.filter(part => !parts.includes(part)).map(({ report }) => report)
  if (repeating.length === 0) return { figures, notes: [] }
  const names = listOf([...new Set(repeating)], 3)
  return { figures, notes: [remark(`Findings in ${names} that another report has too are counted once.`)] }
}

const TEXT = v.nullable(v.string())
const LINE = v.nullable(v.pipe(v.number(), v.safeInteger(), v.minValue(1)))
const FIELDS = v.tuple([TEXT, v.string(), v.string(), TEXT, TEXT, TEXT, v.optional(LINE, null), v.optional(TEXT, null)])

function stored({ file, rule, digest, severity, fingerprint, scope }: Finding): unknown[] {
  return [file, rule, digest, severity, fingerprint, scope]
}

export const FINDINGS: ItemKind<Finding> = {
  total,
  stored,
  packed: finding => [...stored(finding), finding.line, finding.message],
  parse(fields) {
    const parsed = v.safeParse(FIELDS, fields)
    if (!parsed.success) return undefined
    const [file, rule, digest, severity, fingerprint, scope, line, message] = parsed.output
    return { rule, message, severity, file, line, digest, fingerprint, scope }
  },
  mapText: (finding, change) => ({
    ...finding,
    rule: change(finding.rule),
    message: finding.message && change(finding.message),
    file: finding.scope === null ? finding.file : finding.file && change(finding.file)
  })
}
