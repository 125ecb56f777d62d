import { assignedTo, at, listAt, stringAt } from '../embedded.js'
import { mutation } from '../figures.js'
import { cutOff, misread, NoTotals, type Format } from '../format.js'

const DETECTED = ['Killed', 'Timeout']
const UNDETECTED = ['Survived', 'NoCoverage']
const UNSCORED = ['Ignored', 'RuntimeError', 'CompileError']

export const stryker: Format = {
  name: 'stryker',
  title: 'Stryker',
  family: 'mutation',
  platform: 'any',
  recognises: ({ head, raw, closesHtml }) =>
    /<mutation-test-report-app[\s>]/.test(head) ||
    (!closesHtml && !/<body/.test(head) && /<html/.test(head) && /mutation-?test-?elements/i.test(raw)),
  read(report) {
    const files = at(assignedTo(report, /\.report/), 'files')
    if (typeof files !== 'object' || !files) {
      throw new NoTotals(
        "this page of Stryker is a shell that loads its data from a script beside it. Add Stryker's `json` reporter and read mutation.json with `json`, or use a version that writes one file."
      )
    }
    const statuses = Object.values(files).flatMap(file =>
      listAt(file, 'mutants').map(mutant => stringAt(mutant, 'status') ?? '')
    )
    const among = (wanted: readonly string[]): number => statuses.filter(status => wanted.includes(status)).length
    if (statuses.includes('Pending')) throw cutOff()
    const [covered, missed] = [among(DETECTED), among(UNDETECTED)]
    if (covered + missed + among(UNSCORED) < statuses.length) throw misread('a mutant has a status that is not known')
    return mutation({ covered, total: covered + missed })
  }
}
