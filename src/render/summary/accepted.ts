import * as v from 'valibot'
import { warning } from '../../core/measure.js'
import type { Verdict } from '../../core/model.js'
import { display } from '../../core/numbers/display.js'
import { FINITE } from '../../core/stored.js'
import type { Result } from '../../core/suite.js'
import { isWithin } from '../../gate/judge/bounds.js'
import { differenceStyle } from '../../gate/judge/reasons.js'
import { titleOf } from '../words.js'

// The label stays on a pull request through later pushes. So the comment remembers how large each change was when seen.

const MARKER = /<!-- sparkgate changes=([\da-f]+) -->\s*$/
const MOST_CHANGES = 40
const SEEN = v.array(v.tuple([v.string(), FINITE]))

type Seen = Map<string, number>

function seenIn(comment: string | null): Seen {
  try {
    const text = Buffer.from(MARKER.exec(comment ?? '')?.[1] ?? '', 'hex').toString()
    return new Map(v.parse(SEEN, JSON.parse(text)))
  } catch {
    return new Map()
  }
}

/** The result with a warning for each accepted change that has grown since the `previous` comment, and the next one's marker. */
export function trackAccepted(result: Result, previous: string | null): { result: Result; marker: string } {
  const before = seenIn(previous)
  const now: Seen = new Map()
  const suites = result.suites.map(suite => {
    const grown = ({ measure, baseline, byTolerance }: Verdict): string[] => {
      const value = measure.likeForLike?.value ?? measure.value
      if (typeof value !== 'number' || baseline === null || (byTolerance !== 'exceeded' && byTolerance !== 'waived'))
        return []
      const [key, delta] = [`${suite.suite}/${measure.id}`.slice(-100), value - baseline]
      const seen = byTolerance === 'waived' ? before.get(key) : undefined
      now.set(key, seen ?? delta)
      if (seen === undefined || isWithin(delta, seen, measure.rules.better, baseline)) return []
      const style = differenceStyle(measure)
      const [is, was] = [delta, seen].map(size => display(Math.abs(size), style))
      const way = measure.rules.better === 'lower' ? 'rise' : 'drop'
      return is === was
        ? []
        : [`The accepted ${way} of ${titleOf(measure)} is larger than when it was accepted: ${is}, not ${was}.`]
    }
    return { ...suite, notes: [...suite.verdicts.flatMap(grown).map(text => warning(text)), ...suite.notes] }
  })
  // A run that could not measure a change, or in which it was gone, does not forget its size.
  const entries = [...now, ...[...before].filter(([key]) => !now.has(key))].slice(0, MOST_CHANGES)
  const encoded = Buffer.from(JSON.stringify(entries)).toString('hex')
  return { result: { ...result, suites }, marker: entries.length > 0 ? `\n<!-- sparkgate changes=${encoded} -->` : '' }
}
