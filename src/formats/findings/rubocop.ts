import { EmptyRun, type Format } from '../format.js'
import { lint } from '../kit/figures.js'
import type { Report } from '../kit/report.js'
import { before, count, visibleText } from '../kit/scrape.js'
import { flatText } from '../kit/text.js'
import type { ReportedFinding } from './reported-finding.js'

const TITLE = /<title>RuboCop Inspection Report<\/title>/
const SUMMARY = /<div class="infobox"/
/** The cop's name is left out by old versions, and with `DisplayCopNames: false`. */
const COP = /^([A-Z]\w*(?:\/[A-Z]\w*)+): /

async function listOffenses(report: Report): Promise<ReportedFinding[]> {
  const $ = await report.query(/<div id="offenses"/, /$/)
  return Array.from($('.offense-box')).flatMap(box => {
    const file = flatText($(box).children('.box-title')).replace(/ - \d+ offenses?$/, '')
    return Array.from($(box).find('.report > .meta'), offense => {
      const text = (selector: string): string => flatText($(offense).children(selector))
      return {
        rule: COP.exec(text('.message'))?.[1] ?? '',
        message: text('.message').replace(COP, ''),
        severity: text('.severity').replace(':', '').replace('fatal', 'error'),
        file,
        line: Number(text('.location').replace('Line #', ''))
      }
    })
  })
}

export const rubocop: Format = {
  name: 'rubocop',
  title: 'RuboCop',
  family: 'lint',
  command: '`rubocop -f html -o rubocop.html`',
  limits: 'The total only, with offenses of every severity.',
  mark: TITLE,
  recognises: ({ head }) => TITLE.test(head) && SUMMARY.test(head),
  async read(report) {
    const text = visibleText(await report.excerpt(SUMMARY, /<ul|<\/div/))
    if (before(text, 'files? inspected') === '0')
      throw new EmptyRun('no file was inspected. Check the paths that RuboCop is given.')
    const total = text.includes('no offenses detected') ? 0 : count(before(text, 'offenses? detected'), 'the offenses')
    return { ...lint({ total }), findings: () => listOffenses(report) }
  }
}
