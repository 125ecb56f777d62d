import { misread } from '../../format.js'
import type { Ratio } from '../../kit/scrape.js'

/** Whether the counts make the percentage in a text, give or take its last digit. Undefined when it has none. */
export function makesRate({ covered, total }: Ratio, text: string | undefined): boolean | undefined {
  const [, shown, decimals = ''] = /(?<![\d.])(\d+(?:\.(\d+))?)\s*%/.exec(text ?? '') ?? []
  if (total === 0 || shown === undefined) return undefined
  return Math.abs((covered * 100) / total - Number(shown)) <= 1.001 * 10 ** -decimals.length
}

/** Refuses counts that are not the percentage printed beside them. */
export function checkRate(what: string, counts: Ratio | undefined, text: string | undefined): void {
  if (counts && makesRate(counts, text) === false) {
    throw misread(`its figures do not add up: ${counts.covered} of ${counts.total} ${what} is not the rate beside it`)
  }
}
