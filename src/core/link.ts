/** Only http, https and relative addresses. Browsers skip control characters, which could hide another scheme. */
export function isSafeLink(link: string): boolean {
  if (link !== link.trim() || /[\p{Cc}\\]/u.test(link)) return false
  return /^https?:\/\/[^/\s]/i.test(link) || (link !== '' && !/^(?:[^/?#]*:|\/\/)/.test(link))
}

export const isWebLink = (link: string | null): link is string => /^https?:/i.test(link ?? '')

/** A path without its percent-encoding, or as it is where that is not valid. */
export function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
