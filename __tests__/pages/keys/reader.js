import { Page } from '../../../src/pages/tree/page.js'
import { Problem } from '../../../src/core/problem.js'
import { readQuantities } from '../../../src/pages/keys/reading.js'

export const pageOf = (content, name = 'page.html') => Page.of(name, Buffer.from(content))

/** What a reading gives: its number, an object of them with `each`, undefined when grey, or the text of its error. */
export async function answerFrom(page, { match, default: fallback, ...keys }) {
  const reading = {
    ...keys,
    ...(match && { match: new RegExp(match, 'gm') }),
    ...(fallback !== undefined && { default: { value: fallback, unit: null } })
  }
  try {
    const quantities = await page.read(readable => readQuantities(readable, reading))
    const values = Object.fromEntries([...quantities].map(([row, { value }]) => [row, value]))
    return keys.each ? values : values['']
  } catch (error) {
    if (error instanceof Problem) return `${error.message} ${error.detail}`
    throw error
  }
}

export const read = async (content, keys, name) => answerFrom(await pageOf(content, name), keys)

/** A regular expression stands for an error that matches it. */
export function expectAnswer(answer, expected) {
  expect(answer).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected)
}

/** A table from lines of cells parted by bars. `#` makes a `th`; `>2` and `v2` after a cell span columns and rows. */
export function table(...lines) {
  const cell = text => {
    const [, heading, content, across, down] = /^(#?)(.*?)(?: >(\d+))?(?: v(\d+))?$/.exec(text.trim())
    const name = heading ? 'th' : 'td'
    return `<${name}${across ? ` colspan=${across}` : ''}${down ? ` rowspan=${down}` : ''}>${content}</${name}>`
  }
  const row = line =>
    /^<\/?t(?:head|body|foot|r)/.test(line) ? line : `<tr>${line.split('|').map(cell).join('')}</tr>`
  return `<table>${lines.map(row).join('\n')}</table>`
}

export const NOTHING = /nothing matches/
export const SEVERAL_MATCHES = /has \d+ matches.*`pick`/
export const SEVERAL_NUMBERS = /several numbers.*`match`/
export const NO_NUMBER = /holds no number/
