import { colorByBounds } from '../gate/judge/bounds.js'
import type { Color, Measure, Verdict } from '../core/model.js'
import { display } from '../core/numbers/display.js'
import { shortCommit } from './words.js'

export interface RunRow {
  /** Null for a rerun's earlier attempt, which is stepped under the row above. */
  readonly name: string | null
  readonly time: string
  readonly url: string | null
  /** One for each measure, or null where the run lacks it. */
  readonly values: readonly ({ readonly color: Color; readonly shown: string } | null)[]
}

export interface RunList {
  /** Newest first. */
  readonly rows: readonly RunRow[]
  /** How many more runs there are. */
  readonly unlisted: number
}

function shownAs(measure: Measure, value: number): string {
  const color = colorByBounds(value, measure.rules)
  return display(value, measure, rounded => colorByBounds(rounded, measure.rules) === color)
}

/** At most `most` of a measure's dated files. */
export function datedRuns({ measure, past, color }: Verdict, most: number): RunList {
  const rows = past.files.slice(0, most).map(({ path, label, time, value, sequence }, index) => ({
    name: sequence > 0 && past.files[index - 1]?.sequence === sequence - 1 ? null : label,
    time: time ?? '',
    url: null,
    values: [
      {
        color: !measure.combine && path === measure.pages[0] ? color : colorByBounds(value, measure.rules),
        shown: shownAs(measure, value)
      }
    ]
  }))
  return { rows, unlisted: past.unlisted + past.files.length - rows.length }
}

/** This run and the stored ones, at most `most`, with a value for each of the measures. */
export function storedRuns(verdicts: readonly Verdict[], most: number): RunList {
  const [longest] = verdicts.toSorted((a, b) => b.past.runs.length - a.past.runs.length)
  if (!longest) return { rows: [], unlisted: 0 }
  const stored = longest.past.runs.slice(0, Math.max(0, most - 1)).map(({ run, sequence }) => ({
    name: sequence > 0 ? null : `${run.time.slice(0, 10)}${run.commit ? ` ${shortCommit(run.commit)}` : ''}`,
    time: `${run.time.slice(11, 16)} UTC`,
    url: run.url,
    values: verdicts.map(({ measure, past }) => {
      const own = past.runs.find(one => one.run === run)
      return own ? { color: own.color, shown: shownAs(measure, own.value) } : null
    })
  }))
  const values = verdicts.map(({ color, display: shown }) => ({ color, shown: shown ?? 'no value' }))
  return { rows: [{ name: 'This run', time: '', url: null, values }, ...stored], unlisted: 0 }
}
