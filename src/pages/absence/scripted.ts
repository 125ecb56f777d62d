import { isTraversal, parse, stringify } from 'css-what'
import { isTag, isText, type Element, type ParentNode } from 'domhandler'
import { quoteAll } from '../../core/problem.js'
import { tablesIn } from '../keys/cells.js'
import type { Page } from '../tree/page.js'
import { elementsIn, isInline, isNeverShown } from '../tree/text.js'
import type { Doubt, Reading } from '../types.js'
import { isMount, mountsIn, writesContent } from './mounts.js'
import { adviceOnData, readScripts, scriptElementsIn } from './scripts.js'
import { escapeForPattern, mentionsAny, soughtWords } from './sought.js'

/** Room for a title, a menu and a footer. */
const SHELL_TEXT = 400
const MOST_PARTS = 200
/** What scripts add to a static page. */
const FURNITURE = /tooltip|modal|popup|toast|overlay|footer|header|date|time|clock|year|chart|graph|toc|menu|nav|pagi/i

const HOLDS_RESULTS = /^(?:app|main)$|result|summary|stat|test|fail|error|issue|finding|violation|count|total/i

/** The characters that the markup holds, hidden parts included: a script may only uncover those. */
function writtenLength(parent: ParentNode): number {
  return parent.children.reduce((sum, node) => {
    if (isText(node)) return sum + node.data.replace(/\s+/g, '').length
    return isTag(node) && !isNeverShown(node) && node.name !== 'svg' ? sum + writtenLength(node) : sum
  }, 0)
}

function drawn(page: Page, what: string, mounts: readonly Element[], isSure = true): Doubt {
  const names = mounts.map(({ name, attribs }) => (attribs.id ? `#${attribs.id}` : name))
  return {
    cause: `scripts draw ${what}, and Sparkgate runs none. ${adviceOnData(page)}`,
    detail: names.length > 0 ? `They fill ${quoteAll(names, 6)}.` : undefined,
    isSure
  }
}

/** What a selector finds, else what its longest start does: the `#list` of `#list li.failed`. */
function selectedParts(page: Page, selector: string): Element[] {
  return parse(selector).flatMap(tokens => {
    const ends = [...tokens.flatMap((token, index) => (isTraversal(token) ? index : [])), tokens.length]
    const found = ends.map(end => page.select(stringify([tokens.slice(0, end)]))).findLast(some => some.length > 0)
    return found?.filter(({ name }) => name !== 'html' && name !== 'body') ?? []
  })
}

/** The table that a row or a cell belongs to, since scripts fill a table as a whole. */
function tableOrSelf(element: Element): Element {
  let part = element
  while (/^t(?:body|head|foot|[rdh])$/.test(part.name) && part.parent && isTag(part.parent)) part = part.parent
  return part
}

/** The parts of the page that a reading looked in. None if it looked everywhere. */
function partsLookedIn(page: Page, { select, column }: Reading): Element[] {
  const selected = select === undefined ? [] : selectedParts(page, select)
  const tables = column === undefined ? [] : tablesIn(page, selected.length > 0 ? new Set(selected) : undefined)
  const headed = tables.filter(table => table.find(column ?? '')).map(({ element }) => element)
  return [...new Set(headed.length > 0 ? headed : selected.map(tableOrSelf))].slice(0, MOST_PARTS)
}

function doubtOfFrame(page: Page): Doubt | undefined {
  const [frame] = page.select('frame[src], iframe[src], meta[http-equiv="refresh" i][content*="url" i]')
  const cause = 'the page only frames another, or leads on to one. Name that one in `files`.'
  return (
    frame && { cause, detail: `It is ${quoteAll([frame.attribs.src ?? frame.attribs.content ?? ''])}.`, isSure: true }
  )
}

/** Whether scripts draw the page, or the part of it that the reading looked in. */
export function doubtOfScripts(page: Page, reading: Reading): Doubt | undefined {
  if (page.kind !== 'html' || /^script\b/.test(reading.select ?? '')) return undefined
  const length = page.remember('written length', () => writtenLength(page.root))
  const frame = length === 0 ? doubtOfFrame(page) : undefined
  if (frame || scriptElementsIn(page).length === 0) return frame

  const parts = partsLookedIn(page, reading)
  const filled = parts.filter(part => isMount(page, part, true))
  if (filled.length > 0) return drawn(page, length < SHELL_TEXT ? 'this page' : 'that part of the page', filled)
  const mayWrite = (): boolean => readScripts(page).some(({ code }) => code === null || writesContent(code))
  if (length === 0 && parts.length === 0 && mayWrite()) return drawn(page, 'this page', [])

  const scopes: ParentNode[] = parts.length > 0 ? parts : [page.root]
  const mounts = mountsIn(page, scopes)
  const tables = mounts.filter(({ name }) => /^t(?:able|body|r)$/.test(name))
  const allTables = tablesIn(page, new Set(scopes)).length
  if (tables.length > 0 && tables.length >= allTables / 2) return drawn(page, 'the tables of this page', tables)

  const isShell = length < SHELL_TEXT && parts.length === 0
  const blocks = mounts.filter(one => !FURNITURE.test(one.attribs.id ?? ''))
  const isMain = (one: Element): boolean => !isInline(one) && (one.name !== 'body' || allTables === 0)
  if (isShell && blocks.some(isMain)) return drawn(page, 'this page', blocks)
  const words = soughtWords(reading)
  const suspects = blocks.filter(({ attribs: { id = '' } }) => HOLDS_RESULTS.test(id) || mentionsAny(id, words))
  const isMentioned = suspects.length > 0 && readScripts(page).some(({ code }) => mentionsAny(code ?? '', words))
  return isMentioned ? drawn(page, 'parts of this page', suspects, false) : undefined
}

/** `<b id="failed">0</b>` may only stand in until a script writes the figure there. */
export function doubtOfPlaceholder(page: Page, element: Element): Doubt | undefined {
  const holders = [element, ...elementsIn(element)].filter(({ attribs }) => attribs.id)
  const isOverwritten = ({ attribs: { id = '' } }: Element): boolean => {
    const setter = String.raw`\s*\)\s*\.(?:(?:textContent|innerText|innerHTML)\s*=(?!=)|(?:text|html)\([^)])`
    const assignment = new RegExp(`["'\`]#?${escapeForPattern(id)}["'\`]${setter}`)
    return readScripts(page.overview).some(({ code }) => assignment.test(code ?? ''))
  }
  const overwritten = holders.slice(0, 3).filter(isOverwritten)
  return overwritten.length > 0 ? drawn(page.overview, 'this figure', overwritten, false) : undefined
}
