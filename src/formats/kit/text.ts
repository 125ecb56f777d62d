import type { Cheerio } from 'cheerio/slim'
import type { AnyNode } from 'domhandler'
import { parseJson } from '../../pages/keys/json.js'
import type { Report } from './report.js'
import { decodeEntities } from './xml-tag.js'

/** All text, on one line. Reports fold things away, so hidden text counts too. */
export function flatText(nodes: Cheerio<AnyNode>): string {
  return nodes.text().replace(/\s+/g, ' ').trim()
}

export function flatTexts(nodes: Cheerio<AnyNode>): string[] {
  return Array.from(nodes, (_, at) => flatText(nodes.eq(at)))
}

/** For comparing names that two tools space, join or punctuate in their own ways. */
export function lettersAndDigits(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]+/gu, '')
}

/** A log or a trace, with its indentation and a line break for each `br`. */
export function linedText(nodes: Cheerio<AnyNode>): string {
  const copy = nodes.clone()
  copy.find('br').replaceWith('\n')
  return copy.text()
}

/** For the escaped texts in a page's data, which are too many to parse each as a page. */
export function htmlToText(html: string): string {
  return decodeEntities(html.replace(/<[^<>]*>/g, ''))
}

/** The JSON in an attribute. It is cut out of the page, as it can be most of it. */
export function jsonInAttribute(report: Report, name: string): unknown {
  const opening = `${name}="`
  const found = report.raw.indexOf(opening)
  return parseJson(
    decodeEntities(report.markup(found < 0 ? -1 : found + opening.length, /"/).replaceAll('&quot;', '"'))
  )
}
