/** Only http, https and relative addresses. Browsers skip control characters, which could hide another scheme. */
export function isSafeLink(link: string): boolean {
  if (link !== link.trim() || /[\p{Cc}\\]/u.test(link)) return false
  return /^https?:\/\/[^/\s]/i.test(link) || (link !== '' && !/^(?:[^/?#]*:|\/\/)/.test(link))
}
