import { Problem } from '../../core/problem.js'
import { asBenchmarks, BENCHMARK_PREFIX, importBenchmarkData } from './benchmark-data.js'
import { importValues, type CsvOptions } from './csv-values.js'
import { parseCsv } from './csv.js'
import { importOwnCsv, isOwnCsv } from './export-csv.js'
import { EXPORT_FORMAT, importJson } from './export-json.js'
import type { Observations } from './observations.js'
import type { WholeSeries } from '../edit/whole-series.js'

export type Imported = { readonly series: readonly WholeSeries[] } | Observations

export interface ImportOptions extends CsvOptions {
  /** Names and units become those that a benchmark report gives. */
  readonly asReport?: boolean
}

function fromJson(text: string, { asReport = false }: ImportOptions): Imported {
  let data: { format?: unknown; version?: unknown; entries?: unknown } | null
  try {
    data = JSON.parse(text) as typeof data
  } catch {
    throw new Problem('its JSON is damaged or cut off. Copy or export the file again.')
  }
  if (data?.format === EXPORT_FORMAT) return { series: importJson(data) }
  if (typeof data?.entries === 'object' && data.entries) return importBenchmarkData(data.entries, asReport)
  throw new Problem('this JSON is neither an export of Sparkgate nor the data of github-action-benchmark.')
}

/** What a file holds is told by its content, not by its name. */
export function parseImport(text: string, options: ImportOptions): Imported {
  if (!text.trim()) throw new Problem('the file is empty.')
  if (text.startsWith('PK\x03\x04')) throw new Problem('this is a workbook or an archive. Save the sheet as CSV.')
  if (BENCHMARK_PREFIX.test(text))
    return fromJson(text.replace(BENCHMARK_PREFIX, '').trimEnd().replace(/;$/, ''), options)
  if (/^\s*(?:\{|\[\s*[{\]])/.test(text)) return fromJson(text, options)
  const table = parseCsv(text)
  if (isOwnCsv(table)) return { series: importOwnCsv(table) }
  const values = importValues(table, options)
  return options.asReport ? asBenchmarks(values) : values
}
