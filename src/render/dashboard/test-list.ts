import { fullName } from '../../core/items/tests/merge.js'
import { oneLine, plural } from '../../core/text.js'
import { troubledTests, type TroubledTest } from '../../gate/compare/tests/flakiness.js'
import type { RunItems } from '../../history/items/recent.js'
import { badge, html, type Markup } from './markup.js'

const RUNS = 30
const MOST_LISTED = 100

/** The tests that fail in a series' newest run, and then its flaky ones, the most often failing first. */
export function testList(recent: readonly RunItems[]): Markup | false {
  const runs = recent.at(-1)?.failures
    ? recent.flatMap(({ failures }) => (failures ? [failures] : [])).slice(-RUNS)
    : []
  const tests = troubledTests(runs).sort((a, b) => Number(b.isFailing) - Number(a.isFailing) || b.failures - a.failures)
  const itemOf = ({ test, isFailing, isFlaky, failures }: TroubledTest): Markup =>
    html`<li>
      ${isFailing && badge('failing', 'red')} ${isFlaky && badge('flaky', 'orange')}
      <bdi>${oneLine(fullName(test), 300)}</bdi>
      <span class="hint"
        >${test.group && `${oneLine(test.group, 200)} · `}failed ${failures} of the last
        ${plural(runs.length, 'run')}</span
      >
    </li>`
  const rest = tests.length - MOST_LISTED
  return (
    tests.length > 0 &&
    html`<h2>Failing and flaky tests</h2>
      <ul id="tests" class="card lines">
        ${tests.slice(0, MOST_LISTED).map(itemOf)}
        ${rest > 0 && html`<li class="hint">${plural(rest, 'more test')}</li>`}
      </ul>`
  )
}
