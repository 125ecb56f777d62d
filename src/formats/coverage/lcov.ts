import { append } from '../../core/collections.js'
import { cutOff, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { coverageFromFiles } from './files/totals.js'
import { fileFromRecords, textAfter } from './lcov-records.js'

/** A source file has several records when tracefiles were joined end to end. */
function recordsByFile({ raw }: Report): Map<string, string[]> {
  const records = (raw.includes('\n') ? raw : raw.replaceAll('\r', '\n')).split(/^end_of_record/m)
  if (textAfter(records.pop() ?? '', 'SF:') !== undefined) throw cutOff()
  const byFile = new Map<string, string[]>()
  for (const record of records) {
    const named = textAfter(record, 'SF:') ?? ''
    // A second name means that a tracefile which was cut off has another joined to it.
    if (textAfter(named, 'SF:') !== undefined) throw cutOff()
    append(
      byFile,
      Buffer.from(/.*/.exec(named)?.[0] ?? '', 'latin1')
        .toString()
        .trim(),
      record
    )
  }
  return byFile
}

export const lcov: Format = {
  name: 'lcov',
  title: 'LCOV',
  family: 'coverage',
  command: '`lcov --capture`, `jest --coverage`',
  limits: 'Where `LF` and `LH` admit fewer missed lines than `DA` lists, the lines are counted.',
  platform: 'any',
  isData: true,
  recognises: ({ head }) => /^\s*(?:#.*[\r\n]+)*(?:TN|SF):/.test(head),
  read: report => coverageFromFiles([...recordsByFile(report)].map(([path, records]) => fileFromRecords(path, records)))
}
