import type { CompareStep } from './context.js'

export const compareRows: CompareStep = suite => suite
