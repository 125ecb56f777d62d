import { EmptyRun, misread, type ReportContents } from '../format.js'

/** Times are in ms. A report of gRPC calls may lack either count. */
type LoadTest = Readonly<Partial<Record<'requests' | 'failed' | 'mean' | 'p95', number>>>

export function load({ requests, failed, mean, p95 }: LoadTest): ReportContents {
  if (requests === 0) throw new EmptyRun('the load test made no request. Check the step that runs it.')
  if (requests !== undefined && failed !== undefined && failed > requests)
    throw misread(`its figures do not add up: ${failed} of ${requests} requests failed`)
  const isAllFailed = failed !== undefined && failed === requests
  const figures = Object.entries({ requests, failed, mean, p95 }).flatMap(([kind, value]) => {
    if (value === undefined) return []
    const isCount = kind === 'requests' || kind === 'failed'
    if (value < 0 || !(isCount ? Number.isSafeInteger(value) : Number.isFinite(value)))
      throw misread(`its figures do not add up: load.${kind} would be ${value}`)
    return { id: `load.${kind}`, value, alarming: isAllFailed && kind === 'failed' }
  })
  const caveat = isAllFailed ? 'shows that every request failed, so its times say nothing of the service.' : undefined
  return { figures, caveat }
}
