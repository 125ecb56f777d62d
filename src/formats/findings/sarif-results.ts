import { unescapeUrl } from '../../core/link.js'
import { at, optionalListAt, optionalNumberAt, stringAt } from '../kit/embedded.js'
import type { ReportedFinding } from './reported-finding.js'
import { levelFinder, listOrNone, ruleFinder, securitySeverity } from './sarif-rules.js'

const NOT_PROBLEMS: readonly unknown[] = ['pass', 'notApplicable', 'informational']
/** Semgrep gives every result this one, unless it is logged in. */
const NO_FINGERPRINT = 'requires login'
/** Trivy's message goes on with versions and ratings, which change while the finding stays. */
const PACKAGE = /^Package: (.+)\nInstalled Version:/
const BASES_FOLLOWED = 5

/** A suppression that is rejected or under review does not hold. `absent` marks what only an earlier run had. */
function counts(result: unknown): boolean {
  const statuses = listOrNone(result, 'suppressions').map(one => at(one, 'status') ?? at(one, 'state') ?? 'accepted')
  const isSuppressed = statuses.length > 0 && statuses.every(status => status === 'accepted')
  return !isSuppressed && !NOT_PROBLEMS.includes(at(result, 'kind')) && at(result, 'baselineState') !== 'absent'
}

/** The resolver decodes a `file:` URL itself. */
const decoded = (uri: string): string => (uri.startsWith('file:') ? uri : unescapeUrl(uri))

/** The folder that a `uriBaseId` stands for. It may start from another such id. */
function baseOf(run: unknown, id: string | undefined, depth = 0): string {
  const base = id === undefined || depth === BASES_FOLLOWED ? undefined : at(run, 'originalUriBaseIds', id)
  return base ? baseOf(run, stringAt(base, 'uriBaseId'), depth + 1) + (stringAt(base, 'uri') ?? '') : ''
}

/** The first location of a result or a notification. Its file may stand in the run's list of artifacts. */
export function placeOf(located: unknown, run: unknown): Pick<ReportedFinding, 'file' | 'roots' | 'line'> {
  const location = at(located, 'locations', 0, 'physicalLocation')
  const own = at(location, 'artifactLocation')
  const artifact = at(own, 'uri') ? own : at(run, 'artifacts', optionalNumberAt(own, 'index') ?? -1, 'location')
  const [uri, base] = [stringAt(artifact, 'uri'), baseOf(run, stringAt(artifact, 'uriBaseId'))]
  return {
    file: uri && decoded(uri),
    roots: base ? [decoded(base)] : undefined,
    line: optionalNumberAt(location, 'region', 'startLine') ?? Number(stringAt(location, 'region', 'startLine'))
  }
}

/** The text may be a template of the rule's, with `{0}` for the first argument. */
function messageOf(result: unknown, rule: unknown, run: unknown): string {
  const message = at(result, 'message')
  const id = stringAt(message, 'id') ?? ''
  const text =
    stringAt(message, 'text') ??
    stringAt(rule, 'messageStrings', id, 'text') ??
    stringAt(run, 'tool', 'driver', 'globalMessageStrings', id, 'text') ??
    stringAt(message, 'markdown') ??
    ''
  const filled = text.replace(/\{(\d+)\}/g, (slot, index: string) => stringAt(message, 'arguments', index) ?? slot)
  // A link to a related location, `[user input](2)`, has a number that changes from run to run.
  return filled.replace(/\[([^[\]]*)\]\(\d+\)/g, '$1')
}

function fingerprintOf(result: unknown, message: string): string | undefined {
  const valuesOf = (key: string): unknown[] =>
    Object.values(at(result, key) ?? {}).filter(value => typeof value === 'string' && value && value !== NO_FINGERPRINT)
  const values = [valuesOf('fingerprints'), valuesOf('partialFingerprints')].find(some => some.length > 0)
  return values ? JSON.stringify(values) : PACKAGE.exec(message)?.[1]
}

export function findingsOfRun(run: unknown, family: 'lint' | 'findings'): ReportedFinding[] {
  const [ruleOf, levelOf] = [ruleFinder(run), levelFinder(run)]
  return optionalListAt(run, 'results')
    .filter(counts)
    .map(result => {
      const rule = ruleOf(result)
      const [level, message] = [levelOf(result, rule), messageOf(result, rule, run)]
      return {
        rule: stringAt(result, 'ruleId') ?? stringAt(result, 'rule', 'id') ?? stringAt(rule, 'id') ?? '',
        message,
        severity: family === 'lint' ? level : securitySeverity(result, rule, level),
        ...placeOf(result, run),
        fingerprint: fingerprintOf(result, message),
        target: stringAt(run, 'properties', 'imageName')
      }
    })
}
