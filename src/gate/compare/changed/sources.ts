import { groupBy } from '../../../core/collections.js'
import { addsLines, type Diff } from '../../../core/diff.js'
import type { ItemGroup } from '../../../core/items/kinds.js'
import { remark } from '../../../core/measure.js'
import type { Note } from '../../../core/model.js'
import { listOf } from '../../../core/problem.js'
import type { UnmatchedFiles } from './lines.js'
import { isUnder } from './tree.js'
import type { CompareContext } from '../context.js'

interface Language {
  readonly extension: RegExp
  /** Why its tools leave a file out of their report. */
  readonly cause: string
}

const LANGUAGES: readonly Language[] = [
  {
    extension: /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/,
    cause: "A file that no test loads needs Jest's `collectCoverageFrom`, Vitest's `coverage.include` or c8's `--all`."
  },
  {
    extension: /\.py$/,
    cause: 'A module that no test imports needs `--cov=PACKAGE` or `source`, and an `__init__.py`.'
  },
  { extension: /\.go$/, cause: 'A package without tests needs `-coverpkg=./...`.' },
  { extension: /\.rb$/, cause: "A file that no test loads needs SimpleCov's `track_files`." },
  { extension: /\.php$/, cause: "PHPUnit lists only the files that its config's `<source>` includes." },
  { extension: /\.(?:java|kt|scala|groovy)$/, cause: 'Its module may have no tests, or the report may exclude it.' },
  { extension: /\.(?:cs|fs|vb)$/, cause: 'No test project may refer to its project, or a filter may exclude it.' },
  { extension: /\.(?:c|cc|cpp|cxx|rs|swift|dart|ex)$/, cause: 'It may not be built into any test.' }
]

/** By convention these are tests, declarations, settings or helpers, which nobody expects in a coverage report. */
const NOT_MEASURED = [
  /(?:^|\/)(?:\.[^/]+|_*(?:tests?|specs?|mocks?|fixtures?)_*|\w+Test|[\w.]+\.\w*Tests?|e2e|cypress|testdata)\//,
  /^(?:docs?|example|scripts)\/|(?:^|\/)(?:examples|bench(?:es|marks)|dist|vendor|node_modules)\//,
  /[._-](?:test|spec|cy|stories|d|config|conf|setup)\.\w+$|Tests?\.\w+$/,
  /(?:^|\/)(?:\.[^/]+|test_[^/]+|(?:conftest|setup|noxfile)\.py|build\.rs)$/
]

const languageOf = (path: string): Language | undefined => LANGUAGES.find(({ extension }) => extension.test(path))

/** The changed source files that are of a group's language and packages, and that no report of the suite lists. */
export function findUnmatched(
  { parts }: ItemGroup<'files'>,
  listed: ReadonlySet<string>,
  diff: Diff,
  { isIgnored, repository }: CompareContext
): UnmatchedFiles {
  const items = parts.flatMap(part => part.items ?? [])
  const homes = [...new Set(parts.map(({ home }) => home ?? repository.fromDirectory('.')))]
  // An untracked report is among a working tree's changes, with the scripts of its pages.
  const pageFolders = parts.flatMap(({ report }) =>
    /\.html?$/.test(report) ? repository.fromDirectory(`${report}/..`) || [] : []
  )
  const candidates = [...diff.files.values()]
    .filter(change => addsLines(change) && !listed.has(change.path))
    .map(({ path }) => path)
    .filter(path => languageOf(path) && !NOT_MEASURED.some(pattern => pattern.test(path)) && !isIgnored(path))
    // The suite of one package does not speak for the others.
    .filter(path => homes.length > 1 || homes.some(home => isUnder(path, home)))
    .filter(path => !pageFolders.some(folder => isUnder(path, folder)))
  if (candidates.length === 0) return { unlisted: [], hidden: [] }

  const unresolved = items.filter(({ isResolved }) => !isResolved).map(({ path }) => `/${path}`)
  const mayHold = (reported: string, path: string): boolean =>
    reported.endsWith('/') ? path.includes(reported) : path.endsWith(reported) || reported.endsWith(path)
  const isHidden = (path: string): boolean =>
    parts.some(({ items: own, home }) => own === null && isUnder(path, home ?? '')) ||
    unresolved.some(reported => mayHold(reported, `/${path}`))
  const languages = new Set(items.map(({ path }) => languageOf(path)))
  const hidden = new Set(candidates.filter(isHidden))
  return {
    hidden: [...hidden],
    unlisted: candidates.filter(path => !hidden.has(path) && languages.has(languageOf(path)))
  }
}

export function describeUnlisted(paths: readonly string[]): Note[] {
  return [...groupBy(paths, languageOf)].map(([language, own]) => ({
    ...remark(`Changed, and in no coverage report: ${listOf(own, 5)}. ${language?.cause}`),
    ofChange: true
  }))
}
