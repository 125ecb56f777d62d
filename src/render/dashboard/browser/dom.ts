import { DATA_CALLBACK } from '../payload.js'

/** An element that the page's writer always includes. */
export function element<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  return document.querySelector(selector) as Kind
}

const waiting = new Map<Element | null, (data: unknown) => void>()
Object.assign(window, { [DATA_CALLBACK]: (data: unknown) => waiting.get(document.currentScript)?.(data) })

export function loadData<Data>(address: string): Promise<Data> {
  return new Promise((resolve, reject) => {
    const script = document.head.appendChild(Object.assign(document.createElement('script'), { src: address }))
    waiting.set(script, data => resolve(data as Data))
    script.onload = script.onerror = () => {
      waiting.delete(script)
      script.remove()
      reject(new Error(`${address} gave no data`))
    }
  })
}

export function showFailure(): void {
  element('#failure').hidden = false
}
