import { isTag, type Element } from 'domhandler'
import { positionOf } from '../tree/position.js'
import { textOf } from '../tree/text.js'
import { containing, firstTexts, type Selector } from './containing.js'
import { cheapestFirst, COST } from './cost.js'
import { costOfField, costOfIdentifier } from './identifiers.js'
import { hasFigure } from './wording.js'

const HEADING = /^(?:h[1-6]|caption|legend|summary|figcaption|dt|th|name|title)$/
const LANDMARK = /^(?:html|body|main|header|footer|h1|title|tfoot|thead|caption|progress|meter|output)$/
const LIST_ITEM = /^(?:tr|li|option)$/
const NAMING_ATTRIBUTE = /^(?:data-.+|name|aria-label|title|itemprop|property|role|type|for)$/

const isXml = (element: Element): boolean => element.namespace === undefined
const escaped = (name: string): string => name.replace(/[^\w\u00a0-\uffff-]/g, '\\$&')
const classesOf = (element: Element): string[] => element.attribs.class?.split(/\s+/).filter(Boolean) ?? []

export function tagOf(element: Element): string {
  return escaped(isXml(element) ? element.name.replace(/^.*:/, '') : element.name)
}

function neighbour(element: Element, side: 'prev' | 'next'): Element | undefined {
  let node = element[side]
  while (node && !isTag(node)) node = node[side]
  return node ?? undefined
}

/** Whether an element is one of several records of one build, which the next page may have in another order. */
export function isListItem(element: Element): boolean {
  if (LIST_ITEM.test(element.name)) return true
  if (/^t[dh]$/.test(element.name)) return false
  const buildOf = (of: Element): string =>
    [of.name, classesOf(of)[0], of.children.find(isTag)?.name].map(part => part ?? '').join()
  const isRecord = isXml(element) || element.children.some(isTag) || /^(?:p|div|dd)$/.test(element.name)
  const peers = (['prev', 'next'] as const).flatMap(side => {
    const near = neighbour(element, side)
    return [near, near && neighbour(near, side)]
  })
  return isRecord && peers.some(peer => peer && buildOf(peer) === buildOf(element))
}

/** By a title inside it: `section:has(h2:contains("Staging"))`. */
function byOwnTitle(element: Element, base: string): Selector[] {
  const belongsToItem = (holder: Element): boolean => {
    for (let at = holder; at !== element; at = at.parent as Element) {
      const isHeaderRow = at.name === 'tr' && positionOf(at).index === 0 && !hasFigure(textOf(at))
      if (isListItem(at) && !isHeaderRow && (at !== holder || LIST_ITEM.test(at.name))) return true
    }
    return false
  }
  const texts = firstTexts(element).filter(({ holder }) => !belongsToItem(holder))
  return texts.slice(0, 4).flatMap(({ text, holder }, index) =>
    containing(text, element, HEADING.test(holder.name) ? COST.outcome : COST.field).map(({ css, cost }) => ({
      css:
        holder === element ? base + css : `${base}:has(${holder.parent === element ? '> ' : ''}${tagOf(holder)}${css})`,
      cost: cost + COST.nearbyText + (HEADING.test(holder.name) ? 0 : 0.5) + index / 4
    }))
  )
}

/** By a title before it: `h2:contains("Staging") + table`. */
function byTitleBefore(element: Element): Selector[] {
  const selectors: Selector[] = []
  let chain = tagOf(element)
  for (let at = neighbour(element, 'prev'), gap = 0; at && gap < 5; at = neighbour(at, 'prev'), gap++) {
    const [first, , third] = firstTexts(at)
    const isHeading = HEADING.test(at.name) || HEADING.test(first?.holder.name ?? '')
    const isTitle = first && !third && at.name !== 'table' && (isHeading || !hasFigure(textOf(at)))
    for (const { css, cost } of isTitle && !LIST_ITEM.test(at.name)
      ? containing(first.text, at, COST.outcome + 1)
      : []) {
      selectors.push({
        css: `${tagOf(at)}${css} + ${chain}`,
        cost: cost + COST.nearbyText + (isHeading ? 0 : 1) + gap * (at.name === 'td' ? 2 : 0.5)
      })
    }
    if (HEADING.test(at.name) || (at.name === element.name && isListItem(element))) break
    chain = `${tagOf(at)} + ${chain}`
  }
  return selectors
}

function byAttributes(element: Element): Selector[] {
  const fields = Object.entries(element.attribs).flatMap(([name, value]) => {
    if (!(isXml(element) ? !name.startsWith('xmlns') : NAMING_ATTRIBUTE.test(name)) || /\n/.test(value)) return []
    const isGenerated = /^data-(?:v-|react)/.test(name)
    const css = `[${escaped(name)}="${value.replace(/["\\]/g, '\\$&')}"]`
    return isGenerated ? [] : [{ css, cost: COST.namingAttribute + costOfField(name, value) }]
  })
  const best = cheapestFirst(fields).slice(0, 3)
  const pairs = best.flatMap((one, index) =>
    best.slice(index + 1).map(other => ({ css: one.css + other.css, cost: one.cost + other.cost }))
  )
  return [...best, ...pairs].map(({ css, cost }) => ({ css: tagOf(element) + css, cost }))
}

/** Counts that only their classes tell apart: `<b class="passed">9</b><b class="failed">1</b>`. */
function isTally(element: Element, name: string): boolean {
  const outcomeOf = (of?: Element): string | undefined =>
    of && classesOf(of).find(one => /^(?:pass|fail|skipp)ed$/.test(one))
  const peers = [neighbour(element, 'prev'), neighbour(element, 'next')].map(outcomeOf).filter(Boolean)
  return outcomeOf(element) === name && peers.length > 0 && !peers.includes(name) && /^[\d,.]+$/.test(textOf(element))
}

/** The selectors that say what an element is, not where it is. They may match others too. */
export function stepsFor(element: Element, isCount: boolean): Selector[] {
  const tag = tagOf(element)
  const byTag = { css: tag, cost: isXml(element) ? 0.5 : LANDMARK.test(tag) ? COST.className : COST.tag }
  const { id } = element.attribs
  const byId = id ? [{ css: `#${escaped(id)}`, cost: COST.id + costOfIdentifier(id, 'id', isCount) }] : []
  const byClass = cheapestFirst(
    classesOf(element).map((name, index) => ({
      css: `.${escaped(name)}`,
      cost: COST.className + (isTally(element, name) ? 2 : costOfIdentifier(name, 'class', isCount)) + index / 2
    }))
  ).slice(0, 4)
  const base = tag + (isXml(element) ? '' : (byClass.find(({ css }) => css.length > 2)?.css ?? ''))
  const dataNames = Object.keys(element.attribs).filter(
    name => /^data-[a-z-]+$/.test(name) && !name.startsWith('data-v-')
  )
  return cheapestFirst([
    byTag,
    ...(isXml(element) ? [] : [...byId, ...byClass]),
    ...byAttributes(element),
    ...dataNames.map(name => ({
      css: `[${name}]`,
      cost: COST.className + 1 + costOfIdentifier(name, 'class', isCount)
    })),
    ...(/^(?:html|body)$/.test(tag) ? [] : byOwnTitle(element, base)),
    ...byTitleBefore(element)
  ])
}
