import type { CompareStep } from './context.js'

export const compareCoverage: CompareStep = suite => suite
