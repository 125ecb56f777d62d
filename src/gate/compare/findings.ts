import type { CompareStep } from './context.js'

export const compareFindings: CompareStep = suite => suite
