import { parseExactly, type Quantity } from '../core/numbers/parse.js'
import { messageOf, Problem } from '../core/problem.js'
import { isSafeLink } from '../core/link.js'
import type { TypedTolerance } from './types.js'

export const YES = ['true', 'yes', 'on']
export const NO = ['false', 'no', 'off']

export function amountOf(text: string): Quantity {
  const quantity = parseExactly(text)
  if (quantity) return quantity
  throw new Problem(`"${text}" is not a number. Write one such as 80, 0.5, 95%, 2.5s or 300KiB.`)
}

export function wholeNumberOf(text: string, least: number, most: number): number {
  const number = /^\d+$/.test(text.trim()) ? Number(text) : NaN
  if (number >= least && number <= most) return number
  throw new Problem(`it must be a whole number from ${least} to ${most}, not "${text}".`)
}

export function toleranceOf(text: string): TypedTolerance {
  const word = text.trim().toLowerCase()
  if (word === 'noise' || word === 'runner-noise') return word
  const quantity = parseExactly(text)
  if (quantity && quantity.value >= 0) return quantity
  throw new Problem(
    `"${text}" is no tolerance. Write an amount of 0 or more (0.5, 20ms), a share (5%), noise or runner-noise.`
  )
}

export function patternOf(text: string): RegExp {
  const [, ignoresCase, source = ''] = /^(\(\?i\))?([^]*)$/.exec(text.normalize()) ?? []
  try {
    // Unicode mode refuses harmless escapes such as \%, so it is on only where it is needed.
    return new RegExp(source, `gm${ignoresCase ? 'i' : ''}${/\\[pPu]\{/.test(source) ? 'u' : ''}`)
  } catch (error) {
    throw new Problem(`it is not a regular expression (${messageOf(error).split(': ').at(-1)}).`)
  }
}

export function linkOf(text: string): string {
  if (isSafeLink(text)) return text
  throw new Problem('a link must start with http:// or https://, or be a relative path.')
}
