import { parse } from 'yaml'
import { configText } from '../../../src/pages/find/config-text.js'
import { findNumber } from '../../../src/pages/find/search.js'
import { Page } from '../../../src/pages/tree/page.js'
import { readQuantities } from '../../../src/pages/keys/reading.js'

const open = (name, content) => Page.of(name, Buffer.from(content))

/** The config that `find` prints for a page, and a way to read another page by it. */
export async function findOn(content, typed, name = 'page.html') {
  const text = configText(name, await findNumber(await open(name, content), typed))
  const [{ files, ...keys }] = Object.values(parse(text).measures)
  const reading = { ...keys, match: keys.match && new RegExp(keys.match, 'gm') }
  const read = async next => (await readQuantities(await open(files, next), reading)).get('').value
  return { text, keys, read }
}

export const cells = (texts, tag = 'td') => `<tr>${texts.map(text => `<${tag}>${text}</${tag}>`).join('')}</tr>`
export const table = (header, ...rows) => `<table>${cells(header, 'th')}${rows.map(row => cells(row)).join('')}</table>`
