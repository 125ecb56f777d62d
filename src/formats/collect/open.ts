import path from 'node:path'
import { readPageBytes } from '../../host/files/read.js'
import { asProblem, listOf, Problem } from '../../core/problem.js'
import { cutOff, NoTotals, type Format, type ReadReport, type ReportContents } from '../format.js'
import { FORMATS } from '../list.js'
import { Report } from '../kit/report.js'

interface Opened {
  /** Relative to the working directory. */
  readonly name: string
  readonly format?: Format
  readonly isPart?: boolean
  readonly subject?: string
  readonly run?: string
}

export type SoundReport = Opened & ReadReport & { readonly problem?: undefined }
type UnreadReport = Opened & { readonly summary?: undefined; readonly problem: Problem }
export type OpenedReport = SoundReport | UnreadReport
export type KnownReport = OpenedReport & { readonly format: Format }

/** The file could be read, and is no report that Sparkgate knows. */
export class NotAReport extends Problem {}

export function isRead(report: OpenedReport): report is SoundReport {
  return report.summary !== undefined
}

export function someNames(files: readonly { readonly name: string }[]): string {
  const names = files.map(({ name }) => name)
  return listOf(names, 3)
}

export async function loadReport(name: string, directory: string): Promise<Report> {
  return new Report(name, await readPageBytes(name, directory), directory)
}

function unknownFormat({ name, head, tail, closesHtml }: Report): Problem {
  const [, target] =
    /<frame\s[^<>]*src=["']([^"']*)(?![^]*<frame\s)|http-equiv=["']?refresh[^<>]*url=['"]?([^"'<>]*)/i
      .exec(head)
      ?.filter(Boolean) ?? []
  if (target && /^[\w./-]{1,100}$/.test(target)) {
    return new NotAReport(`this page only shows another. Use ${path.posix.join(name, '..', target)} instead.`)
  }
  const fix = `\`sparkgate find ${name} NUMBER\` writes a config that reads a figure from it.`
  const marked = FORMATS.find(({ mark }) => mark?.test(head) || mark?.test(tail))
  if (marked)
    return new Problem(`it bears the mark of ${marked.title}, but is cut off or has a layout that is not known. ${fix}`)
  return /<html[\s>]/i.test(head) && !closesHtml
    ? new Problem(`it is cut off (see \`wait\`), or is not a report of a known format. ${fix}`)
    : new NotAReport(`it is not a report of a known format. ${fix}`)
}

/** Data files go first: they are known by how they start, and may quote a page in a test's output. */
function recognise(report: Report): Format | undefined {
  const among = (isData: boolean): Format | undefined =>
    FORMATS.find(format => !!format.isData === isData && format.recognises(report))
  return among(true) ?? among(false)
}

async function summarise(report: Report, format: Format): Promise<ReportContents> {
  if (!format.isData && !(format.isWhole?.(report) ?? report.closesHtml)) throw cutOff()
  if (/^<{7} [^]*^={7}\r?$/m.test(report.head)) {
    throw new Problem('it has the markers of a merge conflict, and so parts of two reports. Make it again.')
  }
  return format.read(report)
}

/** Reads one file as the format that it is, or as `forced`. A sub-page is only read when `withParts`. */
export async function openReport(
  name: string,
  directory: string,
  withParts: boolean,
  forced?: Format
): Promise<OpenedReport> {
  let opened: Opened = { name, format: forced }
  try {
    const report = await loadReport(name, directory)
    const whole = forced ?? recognise(report)
    const format = whole ?? FORMATS.find(one => one.isPart?.(report.head, name))
    if (!format) throw unknownFormat(report)
    const isPart = format.isPart?.(report.head, name)
    opened = { name, format, isPart, subject: format.subjectOf?.(report), run: format.runOf?.(report) }
    if (isPart && !(withParts && whole)) throw subPage(format)
    const summary = await summarise(report, format)
    return { ...opened, format, summary }
  } catch (error) {
    const { format, isPart } = opened
    return { ...opened, problem: format && isPart && !(error instanceof NoTotals) ? subPage(format) : asProblem(error) }
  }
}

function subPage({ title }: Format): Problem {
  return new Problem(
    `this is only a sub-page of ${title}'s report. Name its summary page, usually index.html in its top folder.`
  )
}
