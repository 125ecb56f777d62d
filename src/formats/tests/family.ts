import type { Test } from '../../core/items/test.js'
import { readParts, type PartReader } from '../kit/parts.js'

export const readTestParts: PartReader<Test> = (reports, context) =>
  readParts<Test>(reports, context, () => Promise.resolve(null))
