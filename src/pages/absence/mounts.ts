import { isTag, type Element, type ParentNode } from 'domhandler'
import { tableOf } from '../keys/cells.js'
import type { Page } from '../tree/page.js'
import { elementsIn, isHidden, textOf } from '../tree/text.js'
import { readScripts } from './scripts.js'
import { escapeForPattern } from './sought.js'

// A mount is an element that is empty in the file, and that a script fills. Scripts that only sort or fold make none.

const WRITES =
  /\.(?:(?:inner|outer)HTML|textContent|innerText)\s*\+?=(?!=)|insertAdjacent|createElement|cloneNode|createRoot|\.(?:html|text|append|mount|render)\([^)]|\bdata["']?\s*:|document\.write/
const MAKES_ROWS =
  /insertRow|createElement\(\s*["'`]t[rd]["'`]|["'`>]\s*<t[rd]\b|cloneNode|[{,]\s*["']?(?:data|aaData|ajax)["']?\s*[:,}]/
const WRITES_BODY = /document\.write(?:ln)?\(|document\.body\.(?:append|innerHTML\s*\+?=|insertAdjacent)/
const APP_ROOT = /^(?:app|root|main|content|report|__next|__nuxt)$/i
const WAITING = /^(?:\W*|\W*loading\b.{0,40})$/is
const HOLDS_NO_TEXT = /^(?:a|br|hr|i|img|input|button|select|textarea|canvas|svg|iframe|col|td|th|tr|tbody)$/
/** The loops of Vue, Angular and Alpine, whose markup is a pattern for the rows to come. */
const TEMPLATE_LOOP = ['v-for', 'ng-repeat', 'data-ng-repeat', 'x-for']

export const writesContent = (code: string): boolean => WRITES.test(code)

function hasNoRows(page: Page, element: Element): boolean {
  const { rows, firstDataRow } = tableOf(page, element)
  return rows.slice(firstDataRow).every(row => row.section === 'tfoot' || WAITING.test(textOf(row.element)))
}

/** An element with many others in it is taken to have content, so that a long page is not gathered at every level. */
function isEmpty(element: Element): boolean {
  let count = 0
  for (const inner of elementsIn(element))
    if (++count > 20 || /^(?:img|canvas|svg|input)$/.test(inner.name)) return false
  return WAITING.test(textOf(element))
}

/** Fits code that looks an element up by its id, or with `byClass` also by its class or tag. */
function lookupOf(elements: readonly Element[], byClass: boolean): RegExp | undefined {
  const ways = elements.flatMap(({ name, attribs: { id, class: classes = '' } }) => [
    ...(id ? [`["'\`#]${escapeForPattern(id)}`] : []),
    ...(byClass ? classes.split(/\s+/).filter(Boolean) : []).map(one => `["'\`]\\w*\\.${escapeForPattern(one)}`),
    ...(byClass && /^(?:tbody|table|[ou]l)$/.test(name) ? [`querySelector\\(["'\`]${name}`] : [])
  ])
  return ways.length > 0 ? new RegExp(`(?:${ways.join('|')})(?![\\w-])`) : undefined
}

function someScript(page: Page, effect: RegExp, lookup: RegExp | undefined): boolean {
  const having = page.remember(effect, () => readScripts(page).filter(({ code }) => code && effect.test(code)))
  return !!lookup && having.some(({ code }) => lookup.test(code ?? ''))
}

const hasUnreadScript = (page: Page): boolean => readScripts(page).some(({ code }) => code === null)

function isFilledTable(page: Page, table: Element): boolean {
  if (!hasNoRows(page, table)) return false
  const parts = [table, ...table.children.filter(isTag).filter(({ name }) => name === 'tbody')]
  const isBare = !!table.attribs.id && !table.children.some(isTag)
  return someScript(page, MAKES_ROWS, lookupOf(parts, true)) || (isBare && hasUnreadScript(page))
}

/** `isSelected` is for the part that a reading names, which need have no id. */
export function isMount(page: Page, element: Element, isSelected = false): boolean {
  const { name, attribs } = element
  if (TEMPLATE_LOOP.some(loop => loop in attribs)) return true
  if (name === 'table') return isFilledTable(page, element)
  if (name === 'body') return someScript(page, WRITES_BODY, /^/)
  const isCustom = name.includes('-')
  if (HOLDS_NO_TEXT.test(name) || isHidden(element) || !(attribs.id || isCustom || isSelected)) return false
  if (element.namespace?.endsWith('svg') || !isEmpty(element)) return false
  if (isCustom || (APP_ROOT.test(attribs.id ?? '') && hasUnreadScript(page))) return true
  return someScript(page, WRITES, lookupOf([element], isSelected))
}

/** Each candidate costs a search through the scripts, so only so many are tried. */
const MOST_CANDIDATES = 200

export function mountsIn(page: Page, scopes: readonly ParentNode[]): Element[] {
  const mayBe = (element: Element): boolean =>
    /^(?:table|body)$|-/.test(element.name) ||
    TEMPLATE_LOOP.some(loop => loop in element.attribs) ||
    (!!element.attribs.id && !HOLDS_NO_TEXT.test(element.name) && isEmpty(element))
  const candidates = scopes.flatMap(scope => [...elementsIn(scope)].filter(mayBe))
  return candidates.slice(0, MOST_CANDIDATES).filter(element => isMount(page, element))
}
