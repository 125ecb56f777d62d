import type { Test } from '../../../core/items/test.js'
import type { ReportedTest } from '../reported-test.js'
import { linesOf } from './lines.js'
import { messageIn } from './message.js'
import { placeIn } from './place.js'

export function describeFailure(test: ReportedTest): Pick<Test, 'message' | 'file' | 'line'> {
  const { status, file, line, group } = test
  if (status === 'skipped') return { file, line: file ? line : undefined }
  const [message, trace] = [linesOf(test.message), linesOf(test.trace)]
  const place = file && line ? { file, line } : placeIn(trace.length > 0 ? [...message, ...trace] : message, test)
  // Go's log names only the file, which is in the package that the group names.
  const inPackage = group && place.file && /^[^/]+\.go$/.test(place.file) ? `${group}/${place.file}` : place.file
  return { message: messageIn(message, trace), file: inPackage, line: place.line }
}
