/**
 * A fault that the user can mend, shown without a stack trace.
 * `message` may be published. Text quoted from a page belongs in `detail`, which only the log shows.
 */
export class Problem extends Error {
  constructor(
    message: string,
    readonly detail = ''
  ) {
    super(message)
  }

  /** The same problem with its place, such as a file name, in front. */
  at(place: string): Problem {
    return new Problem(`${place}: ${this.message}`, this.detail)
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error && 'message' in error ? String(error.message) : String(error)
}

export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error && 'code' in error ? String(error.code) : undefined
}

export function asProblem(error: unknown): Problem {
  return error instanceof Problem ? error : new Problem('an unexpected error occurred; see the log.', messageOf(error))
}

/** All that there is to say of an error, for the log. */
export function explain(error: unknown): string {
  return error instanceof Problem && error.detail ? `${error.message} ${error.detail}` : messageOf(error)
}

export function quote(text: string, longest = 80): string {
  const flat = text.slice(0, longest * 4).replace(/\s+/g, ' ')
  return `"${flat.length > longest ? `${flat.slice(0, longest)}…` : flat}"`
}

export function listOf(items: readonly string[], most = 12): string {
  const rest = items.length - most
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

export function quoteAll(texts: Iterable<string>, most = 12): string {
  return listOf(
    [...new Set(texts)].map(text => quote(text)),
    most
  )
}
