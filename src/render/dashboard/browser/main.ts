import type { MeasureData, Occasion } from '../payload.js'
import { drawChart } from './chart.js'
import { element, loadData, showFailure } from './dom.js'
import { startFilter } from './filter.js'
import { listRuns } from './runs.js'
import { startSorting } from './sort.js'
import { startViewer } from './viewer.js'

function startSwitches(): void {
  for (const select of document.querySelectorAll<HTMLSelectElement>('.switch select')) {
    // The fragment puts the focus back on the switch, for those who go through it by keyboard.
    select.addEventListener('change', () => location.assign(`${select.value}#${select.id}`))
    // The back button can bring the page back as it was left.
    addEventListener('pageshow', () => {
      for (const option of select.options) option.selected = option.defaultSelected
    })
  }
}

async function showMeasure(): Promise<void> {
  const data = JSON.parse(element('#data').textContent) as MeasureData
  const occasions = await loadData<Occasion[]>(data.occasions)
  if (data.points.length > 0) drawChart(data, occasions)
  listRuns(data, occasions)
  if (document.querySelector('#files')) startSorting(element('#files'))
  if (document.querySelector('#viewer')) startViewer(data.pages)
}

startSwitches()
if (document.querySelector('#filter')) startFilter()
else showMeasure().catch(showFailure)
