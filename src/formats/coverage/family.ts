import type { SourceFile } from '../../core/items/source-file.js'
import { readParts, type PartReader } from '../kit/parts.js'

export const readCoverageParts: PartReader<SourceFile> = (reports, context) =>
  readParts<SourceFile>(reports, context, () => Promise.resolve(null))
