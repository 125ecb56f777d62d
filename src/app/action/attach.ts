import { isUtf8 } from 'node:buffer'
import { randomBytes } from 'node:crypto'
import path from 'node:path'
import { LIMITS } from '../../core/limits.js'
import { isWebLink } from '../../core/link.js'
import { warning } from '../../core/measure.js'
import type { Measure, Note } from '../../core/model.js'
import { asProblem, listOf } from '../../core/problem.js'
import { secretBlanker, type Blanker } from '../../core/secrets.js'
import type { Result } from '../../core/suite.js'
import { uploadArtifact } from '../../host/github/artifact.js'
import { runUrl, type Context } from '../../host/github/context.js'
import { collectAttachment, type Attachment } from '../../pages/attachment/attachment.js'
import { verdictsOf, worstFirst } from '../../render/words.js'
import type { Inputs } from './inputs.js'

/** Any file may hold a secret, whatever its name. Each of these encodings gives all other bytes back as they were. */
function blankBytes(bytes: Buffer, blank: Blanker): Buffer {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe && bytes.length % 2 === 0
  const encoding = isUtf16 ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
  return Buffer.from(blank(bytes.toString(encoding)), encoding)
}

/** A measure with a link of its own keeps it. */
const keyOf = ({ link, pages }: Measure): string => (isWebLink(link) ? '' : pages.join('\n'))

async function collect(pages: readonly string[], directory: string, blank: Blanker): Promise<Attachment> {
  const all: Attachment = new Map()
  for (const page of pages) {
    const folder = pages.length > 1 ? path.posix.dirname(page).replace(/^(?:\.\.\/?|\w:)+/, '') : ''
    for (const [name, bytes] of await collectAttachment(page, directory)) {
      all.set(path.posix.join(folder, name), blankBytes(bytes, blank))
    }
  }
  return all
}

/** An artifact's name must be new in its run, whatever other jobs and attempts upload. */
function nameFor(page: string): string {
  const words = page
    .replace(/(?:\/index)?\.\w+$/, '')
    .replace(/[^a-z\d]+/gi, '-')
    .slice(-40)
  return `report-${words}-${randomBytes(4).toString('hex')}`.replace(/-+/g, '-')
}

/** Uploads each measure's pages, and links its title to them. What goes wrong is a warning, and never touches the gate. */
export async function attachReports(result: Result, { directory, token }: Inputs, context: Context): Promise<Result> {
  const wanted = [...new Set(worstFirst(verdictsOf(result)).map(({ measure }) => keyOf(measure)))].filter(Boolean)
  const [links, notes] = [new Map<string, string>(), [] as Note[]]
  const blank = secretBlanker(process.env, token)
  for (const key of wanted.slice(0, LIMITS.attachments)) {
    const pages = key.split('\n')
    const files = await collect(pages, directory, blank).catch(asProblem)
    const id = files instanceof Error ? files : await uploadArtifact(nameFor(pages[0] ?? ''), files).catch(asProblem)
    if (typeof id === 'number') links.set(key, `${runUrl(context, context.runId)}/artifacts/${id}`)
    else notes.push(warning(`${listOf(pages, 3)} could not be attached: ${id.message}`, id.detail))
    // The next upload would fail in the same way, and as slowly.
    if (id !== files && typeof id !== 'number') break
  }
  if (wanted.length > LIMITS.attachments)
    notes.push(warning(`Only ${LIMITS.attachments} of ${wanted.length} reports are attached.`))

  const suites = result.suites.map((suite, index) => ({
    ...suite,
    notes: index === 0 ? [...suite.notes, ...notes] : suite.notes,
    verdicts: suite.verdicts.map(one => ({
      ...one,
      measure: { ...one.measure, link: links.get(keyOf(one.measure)) ?? one.measure.link }
    }))
  }))
  return { ...result, suites }
}
