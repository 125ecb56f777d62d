import type { Format } from '../format.js'
import { androidLint } from './android-lint.js'
import { axe } from './axe.js'
import { bandit } from './bandit.js'
import { brakeman } from './brakeman.js'
import { checkstyleXml } from './checkstyle-xml.js'
import { checkstyle } from './checkstyle.js'
import { dependencyCheck } from './dependency-check.js'
import { detekt } from './detekt.js'
import { eslintJson } from './eslint-json.js'
import { eslint } from './eslint.js'
import { flake8Html } from './flake8-html.js'
import { pmd } from './pmd.js'
import { rubocop } from './rubocop.js'
import { sarif } from './sarif.js'
import { spotbugs } from './spotbugs.js'
import { trivy } from './trivy.js'
import { zap } from './zap.js'

/** Where discovery finds one scan in two formats, it counts the one that stands first here. */
export const FINDING_FORMATS: readonly Format[] = [
  eslint,
  checkstyle,
  pmd,
  spotbugs,
  androidLint,
  zap,
  dependencyCheck,
  eslintJson,
  sarif,
  checkstyleXml,
  flake8Html,
  rubocop,
  detekt,
  bandit,
  brakeman,
  trivy,
  axe
]
