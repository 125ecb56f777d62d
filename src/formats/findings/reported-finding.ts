import type { Finding } from '../../core/items/finding.js'

export type ReportedFinding = Finding
