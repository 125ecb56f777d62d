import picomatch from 'picomatch'

/** Whether `ignore` leaves out a path. A folder takes its files along, and a `!glob` takes back what came before it. */
export function ignoreTest(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map(typed => {
    const glob = typed
      .replace(/^!/, '')
      .replaceAll('\\', '/')
      .replace(/^\.?\/|\/$/g, '')
      // As in `files`, round brackets are part of a name: app/(admin)/page.tsx.
      .replace(/[()]/g, '\\$&')
    return {
      ignores: !typed.startsWith('!'),
      fits: picomatch([glob || '**', `${glob}/**`], { dot: true, nonegate: true })
    }
  })
  return path => rules.findLast(({ fits }) => fits(path))?.ignores ?? false
}
