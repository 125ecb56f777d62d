import { misread, type Format } from '../format.js'
import { rootOf, walkXml, type Tag } from '../kit/xml.js'
import { countLint, type ReportedFinding } from './reported-finding.js'

/** Checkstyle names a rule by its class, and other linters put their own name before it. */
const SOURCE = /^com\.puppycrawl\..*\.(\w+?)(?:Check)?$|^(?:eslint\.rules|stylelint\.rules|detekt)\.(.*)/

function findingOf(error: Tag): ReportedFinding {
  const source = error.get('source') ?? ''
  const rule = SOURCE.exec(source)?.slice(1).join('') ?? source
  return {
    rule,
    // ESLint repeats the rule here, which its other formats do not.
    message: (error.get('message') ?? '').replace(` (${rule})`, ''),
    severity: (error.get('severity') ?? 'error').toLowerCase(),
    file: error.parent?.get('name'),
    line: Number(error.get('line'))
  }
}

export const checkstyleXml: Format = {
  name: 'checkstyle-xml',
  title: 'Checkstyle XML',
  family: 'lint',
  command: '`checkstyle -f xml`, `shellcheck -f checkstyle`',
  limits:
    'Also from ktlint, detekt, golangci-lint, PHP_CodeSniffer and ShellCheck. The severity `ignore` does not count.',
  isData: true,
  recognises: report => rootOf(report).name === 'checkstyle',
  read(report) {
    if (rootOf(report).name !== 'checkstyle') throw misread('its root element is not `checkstyle`')
    const listed: ReportedFinding[] = []
    const crashed = new Set<Tag | undefined>()
    let hasFile = false
    walkXml(report, {
      open(tag) {
        if (tag.name === 'file') hasFile = true
        else if (tag.name === 'error') listed.push(findingOf(tag))
        else if (tag.name === 'exception') crashed.add(tag.parent)
      }
    })
    const contents = countLint(
      listed.filter(({ severity }) => severity !== 'ignore'),
      crashed.size
    )
    // Not an error: many linters list only the files that have problems.
    return hasFile ? contents : { caveat: 'names no file: either all are clean, or none was checked.', ...contents }
  }
}
