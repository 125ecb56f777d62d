import { cached } from '../../core/collections.js'
import { quote } from '../../core/problem.js'
import { cutOff, misread, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { sum } from '../kit/scrape.js'
import { linesFrom, type Mark } from './files/marks.js'
import { coverageFromFiles } from './files/totals.js'
import type { ReportedFile } from './reported-file.js'

interface Block {
  readonly firstLine: number
  readonly firstColumn: number
  readonly lastLine: number
  readonly statements: number
  isHit: boolean
}

const MODE = /^mode: (?:set|count|atomic)\s/
const BLOCK = /^(.+):((\d+)\.(\d+),(\d+)\.(\d+)) (\d+) (\d+)\s*$/
/** More lines or statements than a source file has. They are listed one by one, so a damaged number must not pass. */
const MOST_IN_FILE = 2_000_000

/** With -coverpkg, each package's tests list every block again. */
function blocksByFile(report: Report): Map<string, Map<string, Block>> {
  const files = new Map<string, Map<string, Block>>()
  const lines = report.text().split(/\r\n?|\n/)
  for (const [index, line] of lines.entries()) {
    const [, path, span = '', firstLine, firstColumn, lastLine, lastColumn, statements, hits] = BLOCK.exec(line) ?? []
    if (path === undefined) {
      if (!line.trim() || MODE.test(`${line}\n`)) continue
      throw index === lines.length - 1
        ? cutOff()
        : misread(`line ${index + 1} is not a block of code`, `It is ${quote(line)}.`)
    }
    const block = cached(
      cached(files, path, () => new Map<string, Block>()),
      span,
      () => ({
        firstLine: Number(firstLine),
        firstColumn: Number(firstColumn),
        // The end is the place after the block, which may be the start of the next line.
        lastLine: Number(lastLine) - (lastColumn === '1' && lastLine !== firstLine ? 1 : 0),
        statements: Number(statements),
        isHit: false
      })
    )
    block.isHit ||= Number(hits) > 0
  }
  return files
}

/** One value for each line or each statement of the blocks. */
function expand<Value>(
  blocks: readonly Block[],
  size: (block: Block) => number,
  value: (block: Block, index: number) => Value
): Value[] {
  if (sum(blocks.map(size)) > MOST_IN_FILE) throw misread('it has blocks that are larger than any source file')
  return blocks.flatMap(block => Array.from({ length: size(block) }, (_, index) => value(block, index)))
}

function reportedFile([path, bySpan]: [string, Map<string, Block>]): ReportedFile {
  const blocks = [...bySpan.values()]
    .filter(block => block.statements > 0)
    .sort((a, b) => a.firstLine - b.firstLine || a.firstColumn - b.firstColumn)
  const size = (block: Block): number => block.statements
  const height = (block: Block): number => Math.max(0, block.lastLine - block.firstLine + 1)
  const statements = { covered: sum(blocks.filter(block => block.isHit).map(size)), total: sum(blocks.map(size)) }
  return {
    path,
    lines: statements,
    counts: { statements },
    readLines: () => linesFrom(expand(blocks, height, (block, index): Mark => [block.firstLine + index, block.isHit])),
    readUnits: () => ({ statements: expand(blocks, size, block => block.isHit) })
  }
}

export const goCover: Format = {
  name: 'go-cover',
  title: 'Go cover profile',
  family: 'coverage',
  command: '`go test -coverprofile=cover.out`',
  limits: "A file's counts are statements. Every line of a block counts as code, blank ones too.",
  platform: 'go',
  isData: true,
  recognises: ({ head }) => MODE.test(head),
  read: report => coverageFromFiles([...blocksByFile(report)].map(reportedFile), 'statements')
}
