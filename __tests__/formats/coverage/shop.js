// One small run, which the files beside this one write in every tool's format.
// A line's value is its hits; null is a line that is not code.
export const CART = { folder: 'src', name: 'cart.x', hits: [2, null, 1, 0], branches: [1, 0], functions: [1] }
export const TAX = { folder: 'src/util', name: 'tax & é.x', hits: [null, 0, 0, 10], branches: [], functions: [1, 0] }
export const FILES = [CART, TAX]

export const pathOf = ({ folder, name }) => `${folder}/${name}`
export const escaped = text => text.replaceAll('&', '&amp;')
export const each = (list, write) => list.map(write).join('\n')

/** `write` gets each line's number and hits. */
export const eachLine = (file, write) => each(file.hits, (hits, index) => write(index + 1, hits))
export const eachCodeLine = (file, write) => eachLine(file, (line, hits) => (hits === null ? '' : write(line, hits)))

/** The counts of one file or several, of `hits` (lines), `branches` or `functions`. */
export function counted(files, kind = 'hits') {
  const all = [files].flat().flatMap(file => file[kind].filter(hits => hits !== null))
  const covered = all.filter(Boolean).length
  return { covered, missed: all.length - covered, total: all.length, text: `${covered}/${all.length}` }
}

/** An object with a key and value for each file. */
export const byFile = entry => Object.fromEntries(FILES.map(entry))
