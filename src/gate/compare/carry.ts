import type { CompareStep } from './context.js'

export const carryMissingReports: CompareStep = suite => suite
