import { at, optionalNumberAt, stringAt } from '../kit/embedded.js'

/** Known by name, since many list only the rules that were broken, and a clean scan must give the same measures. */
const SCANNERS = new RegExp(
  String.raw`\b(?:${[
    'anchore|bandit|bearer|binskim|brakeman|checkmarx|checkov|codeql|dependency-check|devskim|docker scout|flawfinder',
    'fortify|gitleaks|gosec|govulncheck|grype|kics|kubescape|mobsfscan|njsscan|nodejsscan|nuclei|opengrep|osv-scanner',
    'semgrep|snyk\\w*|terrascan|tfsec|defsec|trivy|trufflehog|veracode|zap|zaproxy|zizmor'
  ].join('|')})\b`,
  'i'
)
const SEVERITIES = ['critical', 'high', 'medium', 'low']
const SEVERITY_OF_LEVEL = new Map([
  ['error', 'high'],
  ['warning', 'medium'],
  ['note', 'low']
])

/** Writers stray from the standard in what only describes a rule or a run, so that is no reason to refuse a file. */
export function listOrNone(data: unknown, ...path: readonly string[]): readonly unknown[] {
  const value = at(data, ...path)
  return Array.isArray(value) ? value : []
}

const componentsOf = (run: unknown): unknown[] => [at(run, 'tool', 'driver'), ...listOrNone(run, 'tool', 'extensions')]
const rulesOf = (run: unknown): unknown[] => componentsOf(run).flatMap(component => listOrNone(component, 'rules'))
const tagsOf = (rule: unknown): readonly unknown[] => listOrNone(rule, 'properties', 'tags')
const scoreOf = (ruleOrResult: unknown): unknown => at(ruleOrResult, 'properties', 'security-severity')

/** A known scanner, or a tool that marks most of its rules as being about security. */
export function isSecurityScan(run: unknown): boolean {
  if (SCANNERS.test(stringAt(run, 'tool', 'driver', 'name') ?? '')) return true
  const rules = rulesOf(run)
  const marked = rules.filter(rule => scoreOf(rule) !== undefined || tagsOf(rule).includes('security'))
  return marked.length > 0 && marked.length >= rules.length / 2
}

/** Finds a result's rule: by its index in the driver or an extension, or else by its id. */
export function ruleFinder(run: unknown): (result: unknown) => unknown {
  const components = componentsOf(run)
  const byId = new Map(rulesOf(run).map(rule => [at(rule, 'id'), rule]))
  return result => {
    const id = at(result, 'ruleId') ?? at(result, 'rule', 'id')
    const index = optionalNumberAt(result, 'ruleIndex') ?? optionalNumberAt(result, 'rule', 'index') ?? -1
    const extension = optionalNumberAt(result, 'rule', 'toolComponent', 'index') ?? -1
    // The id goes first, as merged files often keep the indexes of their parts.
    return byId.get(id) ?? at(components[extension + 1], 'rules', index)
  }
}

/** Finds a result's level: its own, the one that this run gave its rule, the rule's default, or `warning`. */
export function levelFinder(run: unknown): (result: unknown, rule: unknown) => string {
  const overrides = new Map(
    listOrNone(run, 'invocations')
      .flatMap(invocation => listOrNone(invocation, 'ruleConfigurationOverrides'))
      .map(override => {
        const index = optionalNumberAt(override, 'descriptor', 'index') ?? -1
        const id = stringAt(override, 'descriptor', 'id') ?? stringAt(run, 'tool', 'driver', 'rules', index, 'id')
        return [id ?? '', stringAt(override, 'configuration', 'level')]
      })
  )
  return (result, rule) =>
    (
      stringAt(result, 'level') ??
      overrides.get(stringAt(rule, 'id') ?? stringAt(result, 'ruleId') ?? '') ??
      stringAt(rule, 'defaultConfiguration', 'level') ??
      'warning'
    )
      .trim()
      .toLowerCase()
}

/** The scanner's own word, else its CVSS score, else the level. A scanner's page shows the word, which may differ. */
export function securitySeverity(result: unknown, rule: unknown, level: string): string | undefined {
  const score = scoreOf(result) ?? scoreOf(rule)
  const words = [at(result, 'properties', 'issue_severity'), score, ...tagsOf(rule)]
  const word = words
    .map(one => (typeof one === 'string' ? one.toLowerCase() : ''))
    .find(one => SEVERITIES.includes(one))
  if (word) return word
  const points = typeof score === 'string' || typeof score === 'number' ? parseFloat(String(score)) : NaN
  if (Number.isNaN(points)) return SEVERITY_OF_LEVEL.get(level)
  return points >= 9 ? 'critical' : points >= 7 ? 'high' : points >= 4 ? 'medium' : points > 0 ? 'low' : undefined
}
