import type { CompareStep } from './context.js'

export const compareTests: CompareStep = suite => suite
