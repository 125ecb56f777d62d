import { Document, Element, Text, type ChildNode, type ParentNode } from 'domhandler'
import type { Tree } from './html.js'

const RULER = /^[\s|+:=─━│┼-]*$/
const QUOTED_OR = (separator: string): RegExp =>
  new RegExp(`(?:^|${separator})(?:"((?:[^"]|"")*)"|([^${separator}]*))`, 'g')

function adopt<Parent extends ParentNode>(parent: Parent, children: ChildNode[]): Parent {
  for (const child of children) child.parent = parent
  parent.children = children
  return parent
}

const element = (name: string, children: ChildNode[]): Element => adopt(new Element(name, {}), children)

export function parsePlainText(text: string): Tree {
  return { root: adopt(new Document([]), [element('pre', [new Text(text)])]), quirks: false, unclosed: false }
}

function splitter(text: string, isDelimited: boolean): (line: string) => string[] {
  if (isDelimited) {
    const sample = text.slice(0, 2000).replace(/"[^"]*"/g, '')
    const field = QUOTED_OR(['\t', ';'].find(separator => sample.includes(separator)) ?? ',')
    return line =>
      [...` ${line}`.replace(/^ "/, '"').matchAll(field)].map(
        ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare ?? ''
      )
  }
  return line => {
    if (/[|│]/.test(line))
      return line
        .trim()
        .replace(/^[|│]|[|│]$/g, '')
        .split(/[|│]/)
    return line.includes('\t') ? line.split('\t') : line.trim().split(/ {2,}/)
  }
}

/** The tables in plain text: blocks of lines whose cells are set apart by bars, tabs or several spaces, or CSV. */
export function tablesInText(text: string, isDelimited: boolean): Element[] {
  const split = splitter(text, isDelimited)
  const lines = text.replace(/\r\n?/g, '\n')
  return (isDelimited ? [lines] : lines.split(/\n[ \t]*\n/)).map(block => {
    const rows = block
      .split('\n')
      .filter(line => !RULER.test(line))
      .map(split)
      // Log lines round a table are not rows of it.
      .filter(cells => isDelimited || cells.length > 1)
    const rowOf = (cells: string[]): Element =>
      element(
        'tr',
        cells.map(cell => element('td', [new Text(cell.trim())]))
      )
    return element('table', rows.map(rowOf))
  })
}
