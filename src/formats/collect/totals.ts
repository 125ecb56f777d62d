import { bareId, FAMILIES, type Family } from '../../core/families.js'
import type { ItemGroup, ItemTypes, KindName } from '../../core/items/kinds.js'
import { totalOfGroup } from '../../core/items/totals.js'
import { warning } from '../../core/measure.js'
import type { Measure } from '../../core/model.js'
import { listOf, Problem } from '../../core/problem.js'
import { joinMeasurements, type Measurements } from '../../core/suite.js'
import { readCoverageParts } from '../coverage/family.js'
import { readFindingParts } from '../findings/family.js'
import type { Format } from '../format.js'
import type { PartReader, ReadContext } from '../kit/parts.js'
import { readMutantParts } from '../mutation/family.js'
import { measureApart } from '../performance/family.js'
import { readTestParts } from '../tests/family.js'
import { groupReports, type ReportGroup } from './groups.js'
import { isRead, someNames, type KnownReport, type OpenedReport } from './open.js'

type ItemReading = { [Name in KindName]: { kind: Name; read: PartReader<ItemTypes[Name]> } }[KindName]

const READINGS: Partial<Record<Family, ItemReading>> = {
  tests: { kind: 'tests', read: readTestParts },
  coverage: { kind: 'files', read: readCoverageParts },
  mutation: { kind: 'mutants', read: readMutantParts },
  lint: { kind: 'findings', read: readFindingParts },
  findings: { kind: 'findings', read: readFindingParts }
}

/** The ids that a measure has when its tool is, or is no longer, kept apart from another. */
function otherIdsOf({ id }: Measure, prefix: string, { tool, reports, isExtra }: ReportGroup): string[] {
  if (tool) return isExtra ? [] : [prefix + bareId(id)]
  return [...new Set(reports.map(({ format }) => `${prefix}${format.name}/${bareId(id)}`))]
}

async function measureGroup(
  family: Family,
  { kind, read }: ItemReading,
  prefix: string,
  group: ReportGroup,
  context: ReadContext
): Promise<Partial<Measurements>> {
  const sound = group.reports.filter(isRead)
  if (sound.length === 0) return {}
  const { parts, notes } = await read(sound, context)
  const items: ItemGroup = { kind, family, prefix: group.tool ? `${prefix}${group.tool}/` : prefix, parts }
  const total = totalOfGroup(items)

  const unread = group.reports.flatMap(report => (isRead(report) ? [] : report.name))
  const lacking = unread.length > 0 && {
    value: null,
    addition: null,
    shares: [],
    error: new Problem(`it cannot be added up without ${listOf(unread, 3)}.`)
  }
  const isAllSkipped = total.measures.some(({ id, rules }) => bareId(id) === 'tests.skipped' && rules.green === 0)
  return {
    measures: total.measures.map(measure => ({ ...measure, otherIds: otherIdsOf(measure, prefix, group), ...lacking })),
    items: lacking ? [] : [items],
    notes: [
      ...notes,
      ...total.notes,
      ...(isAllSkipped ? [warning(`Every test was skipped in ${someNames(sound)}.`)] : [])
    ]
  }
}

/** The measures and items of reports that share a name, or have none. */
export async function measureReports(
  opened: readonly OpenedReport[],
  name: string | null,
  isExtra: (format: Format) => boolean,
  context: ReadContext
): Promise<Measurements> {
  const prefix = name === null ? '' : `${name}/`
  const known = opened.filter((report): report is KnownReport => report.format !== undefined)
  const all: Partial<Measurements>[] = []
  for (const family of FAMILIES) {
    const reports = known.filter(({ format, summary }) => (summary?.family ?? format.family) === family)
    const reading = READINGS[family]
    if (!reading) {
      all.push(measureApart(reports, prefix, isExtra))
      continue
    }
    const { groups, notes } = await groupReports(reports, isExtra, context)
    all.push({ notes })
    for (const group of groups) all.push(await measureGroup(family, reading, prefix, group, context))
  }
  return joinMeasurements(all)
}
