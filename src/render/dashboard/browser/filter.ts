import { plural } from '../../../core/text.js'
import { element } from './dom.js'

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

/** A tile stays when each word that is typed is part of its title or id, or is its colour. */
export function startFilter(): void {
  const input = element<HTMLInputElement>('#filter')
  const tiles = [...document.querySelectorAll<HTMLElement>('.tile')]
  const apply = (): void => {
    const words = plain(input.value).split(/\s+/).filter(Boolean)
    for (const tile of tiles) {
      const text = plain(tile.dataset.words ?? '')
      tile.hidden = !words.every(word => text.includes(word) || word === tile.dataset.color)
    }
    for (const section of document.querySelectorAll('section'))
      section.hidden = !section.querySelector('.tile:not([hidden])')
    const count = tiles.filter(tile => !tile.hidden).length
    const told = count > 0 ? `${count} of ${plural(tiles.length, 'measure')}` : 'No measure matches the filter.'
    element('#matches').textContent = words.length > 0 ? told : ''
  }
  input.addEventListener('input', apply)
  // The back button restores what was typed.
  addEventListener('pageshow', apply)
}
