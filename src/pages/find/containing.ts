import { isTag, isText, type AnyNode, type Element, type ParentNode } from 'domhandler'
import { cached } from '../../core/collections.js'
import { isHidden } from '../tree/text.js'
import type { Costed } from './cost.js'
import { costOfName, phrasesOf } from './wording.js'

export interface Selector extends Costed {
  readonly css: string
}

const NODES_SEARCHED = 40
const PEERS_SEARCHED = 1000
const MOST_EXCLUDED = 3

const textsByParent = new WeakMap<ParentNode, string[]>()

function* nodesIn(node: AnyNode): Generator<AnyNode> {
  yield node
  if ('children' in node && !(isTag(node) && isHidden(node))) for (const child of node.children) yield* nodesIn(child)
}

/** The first texts with words in an element, each with the element that holds it. */
export function firstTexts(element: Element): { text: string; holder: Element }[] {
  const texts: { text: string; holder: Element }[] = []
  let visited = 0
  for (const node of nodesIn(element)) {
    if (++visited > NODES_SEARCHED) break
    if (isText(node) && /\p{L}/u.test(node.data) && node.data.length < 500 && node.parent && isTag(node.parent)) {
      texts.push({ text: node.data, holder: node.parent })
    }
  }
  return texts
}

/** `:contains` takes its text up to the closing bracket, so the text must do without brackets and quotes. */
function quotable(phrase: string): string {
  const [longest = ''] = phrase.split(/["\\()]/).sort((a, b) => b.length - a.length)
  return longest.trim()
}

/** The names of an element's siblings that hold this one: "api-gateway" for "api". */
function longerNames(name: string, { parent }: Element): string[] {
  const textsOfPeers = (of: ParentNode): string[] =>
    of.children
      .slice(0, PEERS_SEARCHED)
      .filter(isTag)
      .flatMap(peer =>
        firstTexts(peer)
          .slice(0, 3)
          .map(({ text }) => text)
      )
  const texts = parent ? cached(textsByParent, parent, () => textsOfPeers(parent)) : []
  const names = texts.filter(text => text.includes(name)).map(text => quotable(phrasesOf(text)[0] ?? ''))
  return [...new Set(names)].filter(other => other !== name && other.includes(name) && costOfName(other) < Infinity)
}

/** Pseudo-classes that find a text of `record` by its words, and not the like text of a sibling. */
export function containing(text: string, record: Element, judgingCost: number): Selector[] {
  return phrasesOf(text).flatMap(phrase => {
    const name = quotable(phrase)
    const cost = Math.max(costOfName(phrase, judgingCost), costOfName(name, judgingCost))
    if (cost === Infinity) return []
    const others = longerNames(name, record).filter(other => !text.includes(other))
    const excluded = others.length > MOST_EXCLUDED ? [] : others.map(other => `:not(:contains("${other}"))`)
    return [{ css: `:contains("${name}")${excluded.join('')}`, cost: cost + excluded.length / 4 }]
  })
}
