export const MIB = 1024 * 1024

/** What Sparkgate refuses to go past. docs/limits.md lists them for users. */
export const LIMITS = {
  pageBytes: 256 * MIB,
  nesting: 1000,
  attributes: 1000,
  configBytes: 1_000_000,
  measures: 5000,
  colspan: 1000,
  rowspan: 65_534,
  spannedCells: 5_000_000,
  patternMs: 3000,
  attachmentBytes: 256 * MIB,
  attachments: 20,
  items: 5_000_000,
  itemBytes: 128 * MIB,
  resultFileBytes: 16 * MIB,
  resultFilesBytes: 128 * MIB
} as const

export const TOO_DEEP = `its elements are nested deeper than the limit of ${LIMITS.nesting} levels.`
