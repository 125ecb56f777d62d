import type { Diff } from '../../core/diff.js'
import type { ItemGroup } from '../../core/items/kinds.js'
import type { Test } from '../../core/items/test.js'
import type { Run } from '../../core/model.js'
import type { Problem } from '../../core/problem.js'
import type { ComparedSuite } from '../../core/suite.js'

/** What the history knows of items. */
export interface EarlierItems {
  /** Null without a baseline. Its `items` are null where none are stored for it. */
  readonly baseline: { readonly run: Run; readonly items: readonly ItemGroup[] | null } | null
  /** The failed and flaky tests of each recent run that has items, oldest first, ending at the baseline. */
  readonly recentFailures: readonly (readonly Test[])[]
  /** The same for the other runs and attempts of this commit. */
  readonly failuresOfCommit: readonly (readonly Test[])[]
}

export interface Checkout {
  /** Whether there is such a file or folder, from the repository's root. */
  has(path: string): boolean
  /** A path from the working directory as one from the root. */
  fromDirectory(name: string): string
}

export interface CompareContext extends EarlierItems {
  /** Null where there is no change to speak of, and a problem where there is one and it cannot be had. */
  readonly diff: Diff | Problem | null
  readonly repository: Checkout
  readonly isIgnored: (path: string) => boolean
  /** The config's `reports`, or null under discovery. */
  readonly reports:
    readonly { readonly name: string | null; readonly files: readonly string[]; readonly optional?: boolean }[] | null
}

export type CompareStep = (suite: ComparedSuite, context: CompareContext) => ComparedSuite
