import type { FindingDetail } from '../../core/items/finding.js'
import type { JudgedSuite } from '../../core/suite.js'
import { plural } from '../../core/text.js'
import type { Style } from '../style.js'
import { IN_THE_OPEN, listItems, placeText, type ListEntry } from './list.js'

export const FINDING_NOUNS = { lint: 'lint problem', findings: 'security finding' } as const

function explainFamily({ details, verdicts }: JudgedSuite, family: FindingDetail['family'], style: Style): string[] {
  const noun = FINDING_NOUNS[family]
  const having = (change: FindingDetail['change']): FindingDetail[] =>
    details.findings.filter(one => one.family === family && one.change === change)
  const entry = (finding: FindingDetail): ListEntry => {
    const severity = finding.severity ? ` (${style.text(finding.severity, 30)})` : ''
    const message = style.hasMessages && finding.message ? `: ${style.text(finding.message, 300)}` : ''
    return { line: `🔸 ${style.strong(finding.rule || noun)}${severity}${placeText(finding, style)}${message}` }
  }
  const [added, fixed] = [having('new'), having('fixed')]
  const counts = [
    added.length > 0 && plural(added.length, `new ${noun}`),
    fixed.length > 0 && `${plural(fixed.length, noun)} fixed`
  ].filter(Boolean)
  // Without a baseline none is new, and all are worth naming only where they turn a measure red.
  const isRed = verdicts.some(
    ({ color, measure }) => color === 'red' && measure.id.split('/').at(-1)?.startsWith(`${family}.`)
  )
  const listed = added.length > 0 || !isRed ? added : having(null)
  return [
    ...(counts.length > 0 ? [`${counts.join('; ')}.`] : []),
    ...listItems(listed, entry, style, { open: IN_THE_OPEN, more: count => plural(count, `more ${noun}`) })
  ]
}

export function explainFindings(suite: JudgedSuite, style: Style): string[] {
  return [...explainFamily(suite, 'findings', style), ...explainFamily(suite, 'lint', style)]
}

export function explainMutants({ details: { mutants } }: JudgedSuite, style: Style): string[] {
  if (mutants.length === 0) return []
  return [
    `${plural(mutants.length, 'mutant')} survived in changed lines.`,
    ...listItems(
      mutants,
      mutant => ({ line: `🔸 ${style.strong(mutant.description)}${placeText(mutant, style)}` }),
      style,
      {
        open: IN_THE_OPEN,
        more: count => plural(count, 'more mutant')
      }
    )
  ]
}
