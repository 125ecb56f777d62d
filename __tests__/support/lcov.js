/** An LCOV file. Each source file has a character for each line: 1 is covered, 0 is not, and any other is no code. */
export function lcov(files) {
  const record = ([name, file]) => {
    const { lines, branches = '' } = typeof file === 'string' ? { lines: file } : file
    const hits = [...lines].flatMap((hit, at) => (/[01]/.test(hit) ? `DA:${at + 1},${hit}\n` : []))
    const taken = [...branches].map((hit, at) => `BRDA:1,0,${at},${hit}\n`)
    return `SF:${name}\n${hits.join('')}${taken.join('')}end_of_record\n`
  }
  return Object.entries(files).map(record).join('')
}
