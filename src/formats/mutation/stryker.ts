import { assignmentTo, at, listAt, literalAt, numberAt, stringAt } from '../kit/embedded.js'
import { mutation } from '../kit/figures.js'
import { cutOff, misread, NoTotals, type Format } from '../format.js'
import { sum } from '../kit/scrape.js'
import type { ReportedMutant } from './reported-mutant.js'

const DETECTED = ['Killed', 'Timeout']
const UNDETECTED = ['Survived', 'NoCoverage']
const UNSCORED = ['Ignored', 'RuntimeError', 'CompileError']

/** Counts without parsing, as the data is mostly source code. Quotes in that code are escaped, so it never matches. */
function statusesIn(data: string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const [, status = ''] of data.matchAll(/"status"\s*:\s*"?(\w*)/g))
    counts.set(status, (counts.get(status) ?? 0) + 1)
  return counts
}

/** Stryker hides each `<` from the HTML parser by ending the string after it: `"a <"+" b"`. */
function survivorsIn(script: string): ReportedMutant[] {
  const data = literalAt(script.replace(/<" ?\+ ?"/g, '<'), 0)
  const root = stringAt(data, 'projectRoot')
  return Object.entries(at(data, 'files') ?? {}).flatMap(([path, file]) =>
    listAt(file, 'mutants')
      .filter(mutant => UNDETECTED.includes(stringAt(mutant, 'status') ?? ''))
      .map(mutant => ({
        description: [stringAt(mutant, 'mutatorName'), stringAt(mutant, 'replacement')].filter(Boolean).join(': '),
        isCovered: stringAt(mutant, 'status') === 'Survived',
        path,
        roots: root ? [root] : undefined,
        line: numberAt(mutant, 'location', 'start', 'line')
      }))
  )
}

export const stryker: Format = {
  name: 'stryker',
  title: 'Stryker',
  family: 'mutation',
  command: '`stryker run --reporters html`',
  limits: 'Ignored mutants, and those with errors, are left out.',
  platform: 'any',
  recognises: ({ head, raw, closesHtml }) =>
    /<mutation-test-report-app[\s>]/.test(head) ||
    (!closesHtml && !/<body/.test(head) && /<html/.test(head) && /mutation-?test-?elements/i.test(raw)),
  read(report) {
    const start = assignmentTo(report, /\.report/)
    if (start < 0) {
      throw new NoTotals(
        "this page of Stryker is a shell that loads its data from a script beside it. Add Stryker's `json` reporter and read mutation.json with `json`, or use a version that writes one file."
      )
    }
    const end = report.raw.lastIndexOf('</script')
    const statuses = statusesIn(report.raw.slice(start, end))
    const among = (wanted: readonly string[]): number => sum(wanted.map(status => statuses.get(status) ?? 0))
    if (statuses.has('Pending')) throw cutOff()
    const [covered, missed] = [among(DETECTED), among(UNDETECTED)]
    if (covered + missed + among(UNSCORED) < among([...statuses.keys()]))
      throw misread('a mutant has a status that is not known')
    return { ...mutation({ covered, total: covered + missed }), mutants: () => survivorsIn(report.text(start, end)) }
  }
}
