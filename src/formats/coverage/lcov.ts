import { groupBy } from '../../core/collections.js'
import { coverage } from '../kit/figures.js'
import { cutOff, misread, type Format } from '../format.js'
import type { Ratio } from '../kit/scrape.js'

type Kind = 'lines' | 'branches' | 'functions'

/** For each kind: a line that names one place and its hits, and the lines that sum a record up. */
const SYNTAX: Readonly<Record<Kind, { place: RegExp; found: RegExp; hit: RegExp }>> = {
  lines: { place: /^DA:(?<place>\d+),(?<hits>[^,\s]+)/gm, found: /^LF:(\d+)/m, hit: /^LH:(\d+)/m },
  branches: { place: /^BRDA:(?<place>.*),(?<hits>[^,\s]+)/gm, found: /^BRF:(\d+)/m, hit: /^BRH:(\d+)/m },
  functions: { place: /^FN(?:DA|A:\d+)[:,](?<hits>[^,\s]+),(?<place>.*)/gm, found: /^FNF:(\d+)/m, hit: /^FNH:(\d+)/m }
}

/** A source file has several records when tracefiles were joined end to end. A place hit in any is covered. */
function countKind(kind: Kind, records: readonly string[]): Ratio {
  const { place, found, hit } = SYNTAX[kind]
  const stated = records.flatMap(record => {
    const [total, covered] = [found.exec(record)?.[1], hit.exec(record)?.[1]]
    return total && covered ? { covered: Number(covered), total: Number(total) } : []
  })
  if (records.length === 1 && stated[0]) return stated[0]
  const places = new Map<string | undefined, boolean>()
  for (const record of records) {
    for (const { groups } of record.matchAll(place))
      places.set(groups?.place, places.get(groups?.place) || Number(groups?.hits) > 0)
  }
  if (places.size === 0 && stated.some(({ total }) => total > 0))
    throw misread('it sums up one file twice, with no details to merge')
  return { covered: [...places.values()].filter(Boolean).length, total: places.size }
}

export const lcov: Format = {
  name: 'lcov',
  title: 'LCOV',
  family: 'coverage',
  platform: 'any',
  isData: true,
  recognises: ({ head }) => /^\s*(?:#.*[\r\n]+)*(?:TN|SF):/.test(head),
  read({ raw }) {
    const records = raw.split('end_of_record')
    if (/^SF:/m.test(records.pop() ?? '')) throw cutOff()
    const byFile = groupBy(records, record => /^SF:(.*)/m.exec(record)?.[1])
    const all = (kind: Kind): Ratio =>
      [...byFile.values()]
        .map(own => countKind(kind, own))
        .reduce((a, b) => ({ covered: a.covered + b.covered, total: a.total + b.total }), { covered: 0, total: 0 })
    return coverage({ lines: all('lines'), branches: all('branches'), functions: all('functions') })
  }
}
