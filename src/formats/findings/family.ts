import { createHash } from 'node:crypto'
import { cached } from '../../core/collections.js'
import { figuresWithout, listsAll, statedTotal, type Finding } from '../../core/items/finding.js'
import type { Part } from '../../core/items/part.js'
import { remark } from '../../core/measure.js'
import { Problem } from '../../core/problem.js'
import { isAbsolutePath, normalisePath } from '../../host/files/repository-matches.js'
import type { Repository } from '../../host/files/repository.js'
import type { ReadReport } from '../format.js'
import { readParts, type PartReader, type ReadContext } from '../kit/parts.js'
import type { ReportedFinding } from './reported-finding.js'

const LONGEST_MESSAGE = 1000
const DIGEST_LENGTH = 11
/** A severity is stored and shown, so any other text is dropped. */
const SEVERITY = /^[a-z]{1,20}$/
/** As in "already declared on line 5 column 9" or "first defined at a.rb:5". They change when the finding moves. */
const LINE_NUMBERS =
  /\b(?:lines?|columns?|col)[ :#]{1,2}\d+(?:(?:-|:| to | and |, )\d+)*|(?<=\.[a-z]{1,6}):\d+(?::\d+)?/gi

const digestOf = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, DIGEST_LENGTH)

function wordingOf(raw: string): Pick<Finding, 'message' | 'digest'> {
  const text = raw.replace(/\s+/g, ' ').trim()
  const message = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text
  return { message, digest: digestOf(text.replace(LINE_NUMBERS, '')) }
}

/** A file that is not there, such as a generated one, still loses the folder that this machine works in. */
function unresolvedPath(reported: string, repository: Repository): string {
  const path = normalisePath(reported)
  const fromRoot = path.startsWith('/') ? repository.fromDirectory(path) : path
  return fromRoot.startsWith('../') || isAbsolutePath(fromRoot) ? path : fromRoot
}

/** Each reported path's file in the repository, or null. What lies in a site or an image is not looked for there. */
function resolveFiles(
  listed: readonly ReportedFinding[],
  report: string,
  repository: Repository
): Map<string, string | null> {
  const roots = new Map(
    listed.flatMap(({ file, roots, target }) => (file && target === undefined ? [[file, roots]] : []))
  )
  const paths = Array.from(roots, ([path, roots]) => ({ path, roots }))
  const resolved = repository.resolveAll(paths, report)
  return new Map(paths.map(({ path }, at) => [path, resolved[at] ?? null]))
}

function toFindings(listed: readonly ReportedFinding[], report: string, repository: Repository): Finding[] {
  const [resolved, home] = [resolveFiles(listed, report, repository), repository.packageOf(report)]
  const [wordings, unresolved] = [new Map<string, Pick<Finding, 'message' | 'digest'>>(), new Map<string, string>()]
  return listed.map(({ rule, message, severity, file, line = 0, fingerprint, target }) => {
    const ours = file ? resolved.get(file) : null
    return {
      rule,
      ...cached(wordings, message, () => wordingOf(message)),
      severity: severity && SEVERITY.test(severity) ? severity : null,
      file: ours ?? (file ? cached(unresolved, file, () => unresolvedPath(file, repository)) : null),
      line: Number.isSafeInteger(line) && line > 0 ? line : null,
      fingerprint: fingerprint ? digestOf(fingerprint) : null,
      scope: ours ? null : digestOf(JSON.stringify([home, target, line]))
    }
  })
}

/** A page that lists no findings, as SpotBugs' fancy ones, takes those of the same scan in another format. */
async function listFindings(
  { name, summary, twins = [] }: ReadReport,
  repository: Repository
): Promise<Finding[] | null> {
  const listed = await summary.findings?.()
  if (!listed) return twins[0] ? listFindings(twins[0], repository) : null
  const total = statedTotal(summary.figures)
  if (listed.length > total || (listed.length === 0 && total > 0)) {
    throw new Problem(`it counts ${total} findings, and ${listed.length} were found in its list.`)
  }
  return toFindings(listed, name, repository)
}

function withoutIgnored(part: Part<Finding>, { isIgnored }: ReadContext): Part<Finding> {
  const answers = new Map<string, boolean>()
  const isLeftOut = ({ file }: Finding): boolean => file !== null && cached(answers, file, () => isIgnored(file))
  const ignored = part.items?.filter(isLeftOut) ?? []
  if (ignored.length === 0) return part
  const items = part.items?.filter(finding => !isLeftOut(finding)) ?? null
  return { ...part, items, ignored: true, figures: figuresWithout(part.figures, ignored) }
}

export const readFindingParts: PartReader<Finding> = async (reports, context) => {
  const { parts, notes } = await readParts(reports, context, report => listFindings(report, context.repository))
  const shortened = parts
    .filter(part => part.items && !listsAll(part))
    .map(({ report, items, figures }) =>
      remark(`${report} lists only ${items?.length} of its ${statedTotal(figures)} findings.`)
    )
  return { parts: parts.map(part => withoutIgnored(part, context)), notes: [...notes, ...shortened] }
}
