import { readdirSync } from 'node:fs'
import path from 'node:path'
import type { Element } from 'domhandler'
import { compareText } from '../../core/collections.js'
import { listOf } from '../../core/problem.js'
import { decode } from '../../host/files/decode.js'
import { readInside } from '../../host/files/inside.js'
import type { Page } from '../tree/page.js'
import { elementsIn, textOf } from '../tree/text.js'

/** A script that a browser would run. It is only searched. */
export interface PageScript {
  /** Null for one that is on another host, outside the page's folder, or missing. */
  readonly code: string | null
  /** From the working directory, for a file beside the page. */
  readonly file?: string
}

const RUNS = /^(?:|module|(?:text|application)\/(?:java|ecma)script|text\/babel)$/i
const HOLDS_DATA = /(?:^\s*|[=(]\s*)\[?\s*\{\s*"[^"\n]+"\s*:/
const TELLING_NAME = /summary|statistic|stats|result|report/i
const MOST_FOLDERS = 20

function scriptOf(page: Page, element: Element): PageScript {
  const { src } = element.attribs
  if (src === undefined) return { code: textOf(element) }
  if (page.directory === undefined || /^(?:[a-z]+:|\/)/i.test(src)) return { code: null }
  const file = path.posix.join(path.posix.dirname(page.name), src.replace(/[?#].*/s, ''))
  const bytes = readInside(path.resolve(page.directory, path.dirname(page.name)), path.resolve(page.directory, file))
  return bytes ? { code: decode(bytes), file } : { code: null }
}

export function scriptElementsIn(page: Page): Element[] {
  return page.select('script').filter(({ attribs }) => RUNS.test(attribs.type?.trim() ?? ''))
}

export function readScripts(page: Page): PageScript[] {
  return page.remember('scripts', () => scriptElementsIn(page).map(element => scriptOf(page, element)))
}

/** The JSON files in the page's folder and one level below, those named like a summary first. */
function listDataFiles({ directory, name }: Page): string[] {
  const list = (folder: string): string[] => {
    try {
      const names = directory === undefined ? [] : readdirSync(path.resolve(directory, folder))
      return names
        .filter(one => !/^\.|^node_modules$|^package|^[jt]sconfig/.test(one))
        .map(one => path.posix.join(folder, one))
    } catch {
      // It is a file, or may not be listed. A hint can do without it.
      return []
    }
  }
  const beside = list(path.posix.dirname(name))
  const below = beside
    .filter(one => !path.extname(one))
    .slice(0, MOST_FOLDERS)
    .flatMap(list)
  const isTelling = (file: string): number => Number(TELLING_NAME.test(path.basename(file)))
  const files = [...beside, ...below].filter(file => file.endsWith('.json'))
  return files.sort((a, b) => isTelling(b) - isTelling(a) || a.length - b.length || compareText(a, b))
}

/** A sentence on where the figures of a page that scripts draw can be read instead. */
export function adviceOnData(page: Page): string {
  const files = listDataFiles(page).slice(0, 3)
  if (files.length > 0) return `Its data may be in ${listOf(files)}: name that in \`files\`, and read it with \`json\`.`
  if (page.select('script').some(script => HOLDS_DATA.test(textOf(script).slice(0, 2000))))
    return 'Its data is in one of its scripts: read that with `select` and `json`.'
  for (const { attribs } of elementsIn(page.root)) {
    if (Object.values(attribs).some(value => value.length > 100 && HOLDS_DATA.test(value.slice(0, 200))))
      return 'Its data is in an attribute: read that with `select`, `attribute` and `json`.'
  }
  const file = readScripts(page).find(({ code, file }) => file && HOLDS_DATA.test(code?.slice(0, 2000) ?? ''))?.file
  if (file) return `Its data may be in ${file}: name that in \`files\`, and read it with \`match\`.`
  return 'Have the tool write JSON or XML too, and read that.'
}
