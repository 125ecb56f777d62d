// Writes the manual's list of formats from the list in the source. `bundle` calls it.
import { writeFileSync } from 'node:fs'

const SECTIONS = {
  Tests: ['tests'],
  Coverage: ['coverage'],
  'Lint and security': ['lint', 'findings'],
  Mutation: ['mutation'],
  'Benchmarks, load tests and Lighthouse': ['benchmark', 'load', 'lighthouse']
}

const line = cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`

function table(formats) {
  const rows = formats
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, title, isData, command = '', limits = '' }) => [
      `\`${name}\``,
      title,
      isData ? 'data' : 'HTML',
      command,
      limits
    ])
  const header = ['`format`', 'Tool', 'Kind', 'How to write it', 'Notes']
  return [header, header.map(() => '---'), ...rows].map(line).join('\n')
}

export function writeFormatList(file, formats) {
  const sections = Object.entries(SECTIONS).map(
    ([title, families]) => `## ${title}\n\n${table(formats.filter(({ family }) => families.includes(family)))}`
  )
  const blocks = [
    '<!-- Written by `npm run bundle` from src/formats. -->',
    '# The formats',
    `Sparkgate knows these ${formats.length} formats. [Known reports](formats.md) says how they are found and counted.`,
    ...sections
  ]
  writeFileSync(file, `${blocks.join('\n\n')}\n`)
}
