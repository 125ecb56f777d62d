/** One line of at most `longest` characters, without the controls that move a cursor or turn text round. */
export function oneLine(text: string, longest = 2000): string {
  const line = text
    .slice(0, longest * 2)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .trim()
  return (line.length > longest ? `${line.slice(0, longest)}…` : line).replace(/\p{Cs}/gu, '\ufffd')
}

export function plural(amount: number, noun: string, many = `${noun}s`): string {
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${amount === 1 ? noun : many}`
}

/** `a, b and c` */
export function joinWithAnd(texts: readonly string[]): string {
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')} and ${texts.at(-1)}` : texts.join('')
}
