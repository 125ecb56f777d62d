import type { Mutant } from '../../core/items/mutant.js'

export type ReportedMutant = Mutant
