import { assignmentTo } from '../kit/embedded.js'
import { mutation } from '../kit/figures.js'
import { cutOff, misread, NoTotals, type Format } from '../format.js'
import { sum } from '../kit/scrape.js'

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

export const stryker: Format = {
  name: 'stryker',
  title: 'Stryker',
  family: 'mutation',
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
    const statuses = statusesIn(report.raw.slice(start, report.raw.lastIndexOf('</script')))
    const among = (wanted: readonly string[]): number => sum(wanted.map(status => statuses.get(status) ?? 0))
    if (statuses.has('Pending')) throw cutOff()
    const [covered, missed] = [among(DETECTED), among(UNDETECTED)]
    if (covered + missed + among(UNSCORED) < among([...statuses.keys()]))
      throw misread('a mutant has a status that is not known')
    return mutation({ covered, total: covered + missed })
  }
}
