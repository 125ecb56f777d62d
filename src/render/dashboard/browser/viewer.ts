import type { MeasureData } from '../payload.js'
import { element, loadData, showFailure } from './dom.js'

/** Shows the source page of the run that is chosen, starting with the newest that has one. */
export function startViewer(pages: MeasureData['pages']): void {
  const buttons = [...document.querySelectorAll<HTMLButtonElement>('.run button')]
  const paths = element<HTMLSelectElement>('#page-path')
  const showPage = (): void => {
    const address = paths.value
    loadData<string>(address).then(page => {
      if (paths.value !== address) return
      // A new frame, since changing a frame's page would add a step to the back button.
      const frame = element<HTMLIFrameElement>('iframe')
      frame.replaceWith(Object.assign(frame.cloneNode(), { srcdoc: page }))
    }, showFailure)
  }
  const choose = (chosen: HTMLButtonElement): void => {
    for (const button of buttons) button.setAttribute('aria-pressed', String(button === chosen))
    paths.replaceChildren(...(pages[Number(chosen.dataset.row)] ?? []).map(({ path, data }) => new Option(path, data)))
    element('#viewer').hidden = false
    showPage()
  }
  for (const button of buttons) {
    button.addEventListener('click', () => {
      choose(button)
      element('#viewer').scrollIntoView({ block: 'nearest' })
    })
  }
  paths.addEventListener('change', showPage)
  if (buttons[0]) choose(buttons[0])
}
