import type { Format } from '../format.js'
import { pit } from './pit.js'
import { stryker } from './stryker.js'

export const MUTATION_FORMATS: readonly Format[] = [pit, stryker]
