import type { Format } from '../format.js'
import { androidLint } from './android-lint.js'
import { checkstyle } from './checkstyle.js'
import { dependencyCheck } from './dependency-check.js'
import { eslint } from './eslint.js'
import { pmd } from './pmd.js'
import { spotbugs } from './spotbugs.js'
import { zap } from './zap.js'

export const FINDING_FORMATS: readonly Format[] = [eslint, checkstyle, pmd, spotbugs, androidLint, zap, dependencyCheck]
