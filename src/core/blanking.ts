import { mapItemText } from './items/kinds.js'
import { Problem } from './problem.js'
import type { Blanker } from './secrets.js'
import type { MeasuredSuite } from './suite.js'

/** Blanks all that was read from reports, before any of it is stored or published. Ids stay, as histories hang on them. */
export function withoutSecrets(suite: MeasuredSuite, blank: Blanker): MeasuredSuite {
  return {
    ...suite,
    items: suite.items.map(group => mapItemText(group, blank)),
    notes: suite.notes.map(note => ({ ...note, text: blank(note.text), detail: note.detail && blank(note.detail) })),
    measures: suite.measures.map(({ title, error, ...measure }) => ({
      ...measure,
      title: blank(title),
      error: error && new Problem(blank(error.message), blank(error.detail))
    }))
  }
}
