// Shared by the site's writer and its script in the browser.

/** `▲ 12.5%`, or in points for a percentage. From 0 there is only the arrow. */
export function percentChange(from: number, to: number, unit: string | null): string {
  if (from === to) return 'no change'
  const size = Math.abs(unit === '%' ? to - from : ((to - from) / from) * 100)
  const digits = size.toLocaleString('en-US', size < 1 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 })
  return `${to > from ? '▲' : '▼'}${Number.isFinite(size) ? ` ${digits}${unit === '%' ? ' points' : '%'}` : ''}`
}
