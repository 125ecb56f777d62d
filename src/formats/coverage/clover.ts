import { coverage } from '../kit/figures.js'
import type { Format } from '../format.js'
import { required, type Ratio } from '../kit/scrape.js'
import { rootOf, tagsNamed } from '../kit/tags.js'

export const clover: Format = {
  name: 'clover',
  title: 'Clover XML',
  family: 'coverage',
  platform: 'any',
  isData: true,
  recognises: report => /^<(?:[\w.-]+:)?coverage(?:\s[^<>]*)?>\s*<project[\s>]/.test(rootOf(report).rest),
  read(report) {
    const metrics = required(
      tagsNamed(report, 'metrics').find(({ parent }) => parent?.name === 'project'),
      "the project's metrics"
    )
    const kind = (name: string): Ratio => ({
      covered: metrics.count(`covered${name}`, 0),
      total: metrics.count(name, 0)
    })
    // The version tells the writer: PHPUnit (none) counts one statement a line, and istanbul (3.2.0) counts lines.
    const version = metrics.parent?.parent?.get('clover')
    return coverage({
      lines: version === undefined || version === '3.2.0' ? kind('statements') : undefined,
      statements: version === '3.2.0' ? undefined : kind('statements'),
      branches: kind('conditionals'),
      functions: kind('methods')
    })
  }
}
