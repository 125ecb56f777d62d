import type { Mutant } from '../../core/items/mutant.js'
import { readParts, type PartReader } from '../kit/parts.js'

export const readMutantParts: PartReader<Mutant> = (reports, context) =>
  readParts<Mutant>(reports, context, () => Promise.resolve(null))
