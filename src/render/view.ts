/** Where a result is shown. The command line knows none of this. */
export interface View {
  /** The run decides a merge: it is a pull request's or a merge queue's. */
  readonly isMerge?: boolean
  /** Named in the headline, where the repository may have several. */
  readonly suite?: string
  /** The label that would waive a tolerance. */
  readonly acceptLabel?: string
  /** The commit that was measured. */
  readonly commit?: string
  readonly repositoryUrl?: string
  readonly runUrl?: string
  readonly reportUrl?: string
  readonly historyUrl?: string
}

/** Lines of a file in the measured commit, if the view knows where that is. */
export function sourceUrl(
  { repositoryUrl, commit }: View,
  path: string,
  first?: number | null,
  last = first
): string | null {
  if (!repositoryUrl || !commit || path.split('/').includes('..')) return null
  const file = path.replace(/[%#?]/g, encodeURIComponent)
  return `${repositoryUrl}/blob/${commit}/${file}${first ? `#L${first}${last === first ? '' : `-L${last}`}` : ''}`
}
