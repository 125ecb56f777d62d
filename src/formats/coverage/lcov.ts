import { append } from '../../core/collections.js'
import { cutOff, type Format } from '../format.js'
import type { Report } from '../kit/report.js'
import { coverageFromFiles } from './files/totals.js'
import { fileFromRecords } from './lcov-records.js'

/** A source file has several records when tracefiles were joined end to end. */
function recordsByFile({ raw }: Report): Map<string, string[]> {
  const records = (raw.includes('\n') ? raw : raw.replaceAll('\r', '\n')).split('\nend_of_record')
  if (/^SF:/m.test(records.pop() ?? '')) throw cutOff()
  const byFile = new Map<string, string[]>()
  for (const record of records) {
    const start = /^SF:(.*)/m.exec(record)
    if (record.includes('\nSF:', start?.index)) throw cutOff()
    append(byFile, Buffer.from(start?.[1] ?? '', 'latin1').toString(), record)
  }
  return byFile
}

export const lcov: Format = {
  name: 'lcov',
  title: 'LCOV',
  family: 'coverage',
  limits: 'Where `LF` and `LH` admit fewer missed lines than `DA` lists, the lines are counted.',
  platform: 'any',
  isData: true,
  recognises: ({ head }) => /^\s*(?:#.*[\r\n]+)*(?:TN|SF):/.test(head),
  read: report => coverageFromFiles([...recordsByFile(report)].map(([path, records]) => fileFromRecords(path, records)))
}
