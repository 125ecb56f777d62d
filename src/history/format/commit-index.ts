import type { Run } from '../../core/model.js'
import { damaged } from './lines.js'

/** By segment, the shortened commits of its runs. Two commits may shorten alike, so a hit is only a hint. */
export type CommitIndex = Map<number, string>

export const indexedCommit = (commit: string): string => commit.slice(0, 10).replace(/[^\w]/g, '_')

export function parseIndex(text: string | undefined, path: string): CommitIndex {
  const index: CommitIndex = new Map()
  for (const line of (text ?? '').split(/\r\n?|\n/)) {
    const [, segment, commits] = /^(\d+):([\w ]*)$/.exec(line.trim()) ?? []
    if (segment) index.set(Number(segment), `${commits} `)
    else if (line.trim()) throw damaged(path, 'a line is not a segment number with commits')
  }
  return index
}

export function indexEntry(runs: readonly Run[]): string {
  return `${[...new Set(runs.flatMap(({ commit }) => (commit ? ` ${indexedCommit(commit)}` : [])))].join('')} `
}

export function formatIndex(index: CommitIndex): string {
  return [...index]
    .sort(([a], [b]) => a - b)
    .map(([segment, commits]) => `${segment}:${commits.trimEnd()}\n`)
    .join('')
}
