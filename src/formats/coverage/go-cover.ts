import { quote } from '../../core/problem.js'
import { coverage } from '../kit/figures.js'
import { cutOff, misread, type Format } from '../format.js'

const MODE = /^mode: (?:set|count|atomic)\s/
const BLOCK = /^(.+:\d+\.\d+,\d+\.\d+) (\d+) (\d+)\s*$/

export const goCover: Format = {
  name: 'go-cover',
  title: 'Go cover profile',
  family: 'coverage',
  platform: 'go',
  isData: true,
  recognises: ({ head }) => MODE.test(head),
  read({ raw }) {
    // With -coverpkg, each package's tests list every block again.
    const isCovered = new Map<string, boolean>()
    const statements = { covered: 0, total: 0 }
    const lines = raw.split(/\r\n?|\n/)
    for (const [index, line] of lines.entries()) {
      const [, block, size, hits] = BLOCK.exec(line) ?? []
      if (block === undefined) {
        if (!line.trim() || MODE.test(`${line}\n`)) continue
        throw index === lines.length - 1
          ? cutOff()
          : misread(`line ${index + 1} is not a block of code`, `It is ${quote(line)}.`)
      }
      const [before, isHit] = [isCovered.get(block), Number(hits) > 0]
      if (before === undefined) statements.total += Number(size)
      if (isHit && !before) statements.covered += Number(size)
      isCovered.set(block, isHit || !!before)
    }
    return coverage({ statements })
  }
}
