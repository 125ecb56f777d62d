import { isCDATA, isTag, isText, type AnyNode, type Element, type Text } from 'domhandler'
import { figuresIn, type PrintedNumber } from '../../core/numbers/parse.js'
import { unitNamed } from '../../core/numbers/units.js'
import type { Page } from '../tree/page.js'
import { elementsIn, isHidden, isInline, textOf } from '../tree/text.js'
import { Problem } from '../../core/problem.js'
import { jsonInScript, parseJson } from '../keys/json.js'
import { isInListing, isProgram, SETTING, withoutProgram } from './program-code.js'
import { plainInPlace } from './wording.js'

export type JsonKey = string | number

/** JSON data, and the script or attribute that holds it unless the file itself does. */
export interface Data {
  readonly documents: unknown[]
  readonly element?: Element
  readonly attribute?: string
  /** What the script first assigns data to. */
  readonly variable?: string
}

export type Home =
  | { readonly kind: 'text' | 'code'; readonly element: Element }
  | { readonly kind: 'attribute'; readonly element: Element; readonly attribute: string }
  /** The path starts with the document's index. */
  | { readonly kind: 'json'; readonly data: Data; readonly path: readonly JsonKey[] }

/** A figure where it stands. */
export interface Sighting {
  readonly home: Home
  /** The text that `figure` points into. */
  readonly text: string
  readonly figure: PrintedNumber
  /** It has an element to itself, so the text that adjoins it is not its name. */
  readonly standsAlone?: boolean
  /** Overwrites its digits and keeps its unit. Within one text, later figures must be overwritten first. */
  overwrite(digits: string): void
}

/** A quick test for texts that are worth taking apart. */
export type TextFilter = (text: string) => boolean

const LAYOUT_ATTRIBUTE =
  /^(?:id|class|style|href|src|srcset|name|for|type|lang|width|height|size|border|color|bgcolor|span|(?:col|row)span|cell\w+|tabindex|on\w+|xmlns.*|d|points|transform|viewBox|[cdr]?[xy][12]?|r|fill.*|stroke.*|opacity|offset|font-.*|version|integrity|min|max|step|aria-(?:valuemin|valuemax|level|controls|\w+by))$/
const ASSIGNMENT = /(?<![\w$.])([\w$.]{4,60})(?:\["\w+"\])?\s*=\s*[[{]/
const LONGEST_VALUE = 2000

const digitsEnd = (text: string, { start, end }: PrintedNumber): number =>
  start + text.slice(start, end).search(/\d\D*$/) + 1

/** In a log or an attribute, `12 345` may as well be two figures as one. */
function* withParts(text: string, figures: Iterable<PrintedNumber>): Generator<PrintedNumber> {
  for (const figure of figures) {
    yield figure
    const printed = text.slice(figure.start, figure.end)
    for (const part of /\d \d/.test(printed) ? figuresIn(printed.replace(/(?<=\d) (?=\d)/g, '\t')) : []) {
      yield { ...part, start: figure.start + part.start, end: figure.start + part.end }
    }
  }
}

/** The figures in `text`, which is the plain form of the string at `holder[key]`. */
function* inString(home: Home, text: string, holder: object, key: JsonKey): Generator<Sighting> {
  const strings = holder as Record<JsonKey, string>
  const isLoose = home.kind === 'attribute' || (home.kind === 'text' && home.element.name === 'pre')
  for (const figure of isLoose ? withParts(text, figuresIn(text)) : figuresIn(text)) {
    const overwrite = (digits: string): void => {
      const old = strings[key] ?? ''
      strings[key] = old.slice(0, figure.start) + digits + old.slice(digitsEnd(text, figure))
    }
    yield { home, text, figure, overwrite }
  }
}

function inNode(node: Text, text: string, kind: 'text' | 'code' = 'text'): Generator<Sighting> {
  const home = { kind, element: node.parent && isCDATA(node.parent) ? node.parent.parent : node.parent } as Home
  return inString(home, text, node, 'data')
}

/** Closes the gap that indented markup leaves before a unit, without moving what follows. */
function withUnitsAdjoining(text: string): string {
  return text.replace(/(?<=\d)(\s*\n\s*|\s{2,})(%|[a-zµμ]{1,7}\b)/gi, (all, gap: string, word: string) =>
    unitNamed(word) ? ` ${word}${gap.slice(1)}` : all
  )
}

/** Markup may split a figure (`<b>85</b>.5%`), or set it apart where the text does not (`Tests<b>3</b>`). */
function* inRun(nodes: readonly Text[], mayHold: TextFilter): Generator<Sighting> {
  const text = withUnitsAdjoining(plainInPlace(nodes.map(node => node.data).join('')))
  if (!mayHold(text)) return
  const joined = [...figuresIn(text)]
  let [offset, next] = [0, 0]
  for (const [index, node] of nodes.entries()) {
    const [from, length] = [offset, node.data.length]
    offset += length
    for (const own of inNode(node, text.slice(from, offset))) {
      const [start, end] = [from + own.figure.start, from + own.figure.end]
      while ((joined[next]?.end ?? Infinity) <= start) next++
      const whole = joined[next]
      const beyond = whole && whole.start <= start ? text.slice(whole.start, start) + text.slice(end, whole.end) : '0'
      const isOwn = !whole || /^[\d ]*\d[\d ]*$/.test(beyond) || /^\d/.test(text.slice(end, end + 1))
      const standsAlone = nodes.length > 1 && node.data.trim().length === end - start
      if (isOwn) yield { ...own, text, standsAlone, figure: { ...own.figure, start, end } }
      else if (!/\d/.test(text.slice(whole.start, start))) {
        const overwrite = (digits: string): void => {
          own.overwrite(digits)
          let left = digitsEnd(text, whole) - from - length
          for (const later of nodes.slice(index + 1)) {
            if (left > 0) [later.data, left] = [later.data.slice(left), left - later.data.length]
          }
        }
        yield { ...own, text, standsAlone, figure: whole, overwrite }
      }
    }
  }
}

function* inData(data: Data, holder: object, path: JsonKey[], mayHold: TextFilter): Generator<Sighting> {
  const values = holder as Record<JsonKey, unknown>
  for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
    const value = values[key]
    if (typeof value === 'object' && value) yield* inData(data, value, [...path, key], mayHold)
    if (typeof value !== 'number' && typeof value !== 'string') continue
    const text = plainInPlace(String(value).slice(0, LONGEST_VALUE + 1))
    if (text.length > LONGEST_VALUE || !mayHold(text)) continue
    const home: Home = { kind: 'json', data, path: [...path, key] }
    if (typeof value === 'string') yield* inString(home, text, values, key)
    else {
      const figure = { start: 0, end: text.length, unit: null, read: () => value }
      yield { home, text, figure, overwrite: digits => (values[key] = Number(digits)) }
    }
  }
}

function documentsIn(text: string): unknown[] {
  try {
    return jsonInScript(text).filter(document => typeof document === 'object')
  } catch (error) {
    if (error instanceof Problem) return []
    throw error
  }
}

function* inAttributes(page: Page, element: Element, mayHold: TextFilter): Generator<Sighting> {
  for (const [attribute, value] of Object.entries(element.attribs)) {
    if (page.kind === 'html' && (LAYOUT_ATTRIBUTE.test(attribute) || element.attribs.name === 'viewport')) continue
    const documents = /^\s*[[{]/.test(value) ? documentsIn(value) : []
    if (documents.length > 0) yield* inData({ documents, element, attribute }, documents, [], mayHold)
    else if (value.length <= LONGEST_VALUE && mayHold(plainInPlace(value))) {
      yield* inString({ kind: 'attribute', element, attribute }, plainInPlace(value), element.attribs, attribute)
    }
  }
}

/** The text nodes of a page, in runs that no block interrupts. */
function runsOf(root: AnyNode): Text[][] {
  const runs: Text[][] = [[]]
  const visit = (node: AnyNode): void => {
    if (isText(node)) runs.at(-1)?.push(node)
    if (!('children' in node) || (isTag(node) && /^(?:script|style|template|noscript)$/.test(node.name))) return
    const breaks = isTag(node) && (!isInline(node) || isHidden(node) || /^(?:su[pb]|del|s|strike)$/.test(node.name))
    if (breaks && runs.at(-1)?.length) runs.push([])
    node.children.forEach(visit)
    if (breaks && runs.at(-1)?.length) runs.push([])
  }
  visit(root)
  return runs
}

function* inMarkup(page: Page, mayHold: TextFilter): Generator<Sighting> {
  for (const run of runsOf(page.root)) {
    for (const sighting of inRun(run, mayHold)) {
      const { home, text, figure } = sighting
      const before = text.slice(Math.max(0, figure.start - 20), figure.start)
      if (home.kind !== 'text' || !isInListing(home.element, before)) yield sighting
    }
  }
  for (const element of elementsIn(page.root)) {
    yield* inAttributes(page, element, mayHold)
    if (element.name !== 'script') continue
    const script = textOf(element)
    const documents = documentsIn(withoutProgram(script))
    const variable = /^\s*[[{]/.test(script) ? undefined : ASSIGNMENT.exec(withoutProgram(script))?.[1]
    yield* inData({ documents, element, variable }, documents, [], mayHold)
  }
}

const withoutCommas = (text: string): string => text.replace(/"[^"\n]*"|,/g, found => (found === ',' ? '\t' : found))

function* inPlainText(page: Page, mayHold: TextFilter): Generator<Sighting> {
  const node = runsOf(page.root)[0]?.[0]
  if (!node || !mayHold(plainInPlace(node.data))) return
  const commasSeparate = page.kind === 'json' || (/\.csv$/i.test(page.name) && !/^.*[;\t]/.test(page.start))
  yield* inNode(node, commasSeparate ? withoutCommas(plainInPlace(node.data)) : plainInPlace(node.data))
}

/** Every figure in a page's text, attributes and data. */
export function sightingsIn(page: Page, mayHold: TextFilter): Iterable<Sighting> {
  if (page.kind === 'html' || page.kind === 'xml') return inMarkup(page, mayHold)
  const isJsonLines = /^\s*\{.*\}\r?\n\{/.test(page.start)
  if (page.kind === 'text' || isJsonLines) return inPlainText(page, mayHold)
  const documents = [parseJson(page.source)]
  return inData({ documents }, documents, [], mayHold)
}

/** The figures that a script without any program gives a name, as in `draw({ total: 12 })`. */
export function* sightingsInCode(page: Page, mayHold: TextFilter): Generator<Sighting> {
  for (const script of page.kind === 'html' ? page.select('script') : []) {
    for (const node of script.children.filter(isText).filter(({ data }) => !isProgram(data))) {
      const text = plainInPlace(node.data).replaceAll(',', '\t')
      for (const sighting of mayHold(text) ? inNode(node, text, 'code') : []) {
        const { start } = sighting.figure
        const [, name] = /(\w{3,})["']?\s*[:=]\s*["']?$/.exec(text.slice(Math.max(0, start - 40), start)) ?? []
        if (name && !SETTING.test(name)) yield sighting
      }
    }
  }
}
