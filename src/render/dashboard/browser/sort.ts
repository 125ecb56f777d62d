/** A click on a heading sorts the table by its column, and another turns the order round. The first column is text. */
export function startSorting(table: HTMLTableElement): void {
  const [headings, body] = [[...table.querySelectorAll('th')], table.tBodies[0] as HTMLTableSectionElement]
  const { compare } = new Intl.Collator('en', { numeric: true })
  headings.forEach((heading, column) => {
    heading.addEventListener('click', () => {
      const sign = heading.ariaSort === 'ascending' ? -1 : 1
      for (const other of headings) other.ariaSort = other !== heading ? null : sign > 0 ? 'ascending' : 'descending'
      const rows = [...body.rows].map(row => ({ row, text: row.cells[column]?.textContent.trim() ?? '' }))
      rows.sort((a, b) => sign * (column === 0 ? compare(a.text, b.text) : parseFloat(a.text) - parseFloat(b.text)))
      body.replaceChildren(...rows.map(({ row }) => row))
    })
  })
}
