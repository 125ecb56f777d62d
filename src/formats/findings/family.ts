import type { Finding } from '../../core/items/finding.js'
import { readParts, type PartReader } from '../kit/parts.js'

export const readFindingParts: PartReader<Finding> = (reports, context) =>
  readParts<Finding>(reports, context, () => Promise.resolve(null))
