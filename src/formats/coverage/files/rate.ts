import { misread } from '../../format.js'
import type { Ratio } from '../../kit/scrape.js'

/** Refuses counts that are not the percentage printed beside them, give or take its last digit. */
export function checkRate(what: string, counts: Ratio | undefined, text: string | undefined): void {
  const [, shown, decimals = ''] = /(\d+(?:\.(\d+))?)\s*%/.exec(text ?? '') ?? []
  if (!counts?.total || shown === undefined) return
  const { covered, total } = counts
  if (Math.abs((covered * 100) / total - Number(shown)) > 1.001 * 10 ** -decimals.length) {
    throw misread(`its figures do not add up: it shows ${covered} of ${total} ${what} as ${shown}%`)
  }
}
