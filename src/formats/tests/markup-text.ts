import type { Cheerio } from 'cheerio/slim'
import type { AnyNode } from 'domhandler'
import { decodeEntities } from '../kit/xml-tag.js'

/** A name as a browser shows it, on one line. */
export function flatText(nodes: Cheerio<AnyNode>): string {
  return nodes.text().replace(/\s+/g, ' ').trim()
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
