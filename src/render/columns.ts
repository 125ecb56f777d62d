import stringWidth from 'string-width'

/** Lines of cells in columns. `right` is the index of the column that is aligned right. */
export function aligned(rows: readonly (readonly string[])[], right = -1): string[] {
  const sizes = rows.map(cells => cells.map(cell => stringWidth(cell)))
  const widths = sizes.reduce((most, row) => row.map((size, column) => Math.max(size, most[column] ?? 0)), [])
  return rows.map((cells, row) => {
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat((widths[column] ?? 0) - (sizes[row]?.[column] ?? 0))
      return column === right ? padding + cell : cell + padding
    })
    return padded.join('  ').trimEnd()
  })
}
