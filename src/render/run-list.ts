import { colorByBounds } from '../gate/judge/bounds.js'
import type { Color, Measure, Verdict } from '../core/model.js'
import { display } from '../core/numbers/display.js'
import { shortCommit } from './words.js'

export interface RunRow {
  /** Null for a rerun's earlier attempt, which is stepped under the row above. */
  readonly name: string | null
  readonly time: string
  readonly url: string | null
  readonly color: Color
  readonly shown: string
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

/** At most `most` of a measure's runs: its dated files, or else this run and the stored ones. */
export function runListOf({ measure, past, color, display: shown }: Verdict, most: number): RunList {
  if (measure.dated) {
    const rows = past.files.slice(0, most).map(({ path, label, time, value, sequence }, index) => ({
      name: sequence > 0 && past.files[index - 1]?.sequence === sequence - 1 ? null : label,
      time: time ?? '',
      url: null,
      color: !measure.combine && path === measure.pages[0] ? color : colorByBounds(value, measure.rules),
      shown: shownAs(measure, value)
    }))
    return { rows, unlisted: past.unlisted + past.files.length - rows.length }
  }
  if (past.runs.length === 0) return { rows: [], unlisted: 0 }
  const stored = past.runs.slice(0, Math.max(0, most - 1)).map(({ run, value, color, sequence }) => ({
    name: sequence > 0 ? null : `${run.time.slice(0, 10)}${run.commit ? ` ${shortCommit(run.commit)}` : ''}`,
    time: `${run.time.slice(11, 16)} UTC`,
    url: run.url,
    color,
    shown: shownAs(measure, value)
  }))
  return {
    rows: [{ name: 'This run', time: '', url: null, color, shown: shown ?? 'no value' }, ...stored],
    unlisted: 0
  }
}
