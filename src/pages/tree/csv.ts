import { parse } from 'csv-parse/sync'
import { messageOf, Problem } from '../../core/problem.js'
import { checkRoomToParse } from './memory.js'

const [BYTES_PER_CELL, BYTES_PER_ROW] = [40, 220]

/** The separator that the most lines have. A comma comes last, since it may be a decimal mark. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/, 30)
  const uses = (separator: string): number => lines.filter(line => line.includes(separator)).length
  return ['\t', ';', '|', ','].reduce((best, separator) => (uses(separator) > uses(best) ? separator : best))
}

export function parseCsv(text: string): string[][] {
  const [hint = '', named] = /^sep=(.)[\r\n]+/i.exec(text) ?? []
  const delimiter = named ?? separatorOf(text)
  checkRoomToParse(text, { [delimiter]: BYTES_PER_CELL, [text.includes('\n') ? '\n' : '\r']: BYTES_PER_ROW })
  try {
    return parse(text.slice(hint.length), {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      skip_empty_lines: true
    })
  } catch (error) {
    throw new Problem('it is not valid CSV. It may be cut off, or still being written (see `wait`).', messageOf(error))
  }
}
