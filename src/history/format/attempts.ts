import type { Run } from '../../core/model.js'

type Identity = Pick<Run, 'id' | 'commit'>

export function isSameRun(a: Identity, b: Identity): boolean {
  return a.id !== null && a.id === b.id && a.commit === b.commit
}

/** For runs oldest first: 0 for the attempt that counts, 1 for the attempt that it replaced, and so on. */
export function sequencesOfRuns(runs: readonly Run[]): number[] {
  const seen = new Map<string, number>()
  const sequences = runs.toReversed().map(({ id, commit }) => {
    const key = `${id}\n${commit}`
    const sequence = id === null ? 0 : (seen.get(key) ?? -1) + 1
    seen.set(key, sequence)
    return sequence
  })
  return sequences.reverse()
}
