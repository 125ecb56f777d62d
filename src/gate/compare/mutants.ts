import type { CompareStep } from './context.js'

export const compareMutants: CompareStep = suite => suite
