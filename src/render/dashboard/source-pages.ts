import { realpath, stat } from 'node:fs/promises'
import path from 'node:path'
import { cached } from '../../core/collections.js'
import type { Blanker } from '../../core/secrets.js'
import { decode } from '../../host/files/decode.js'
import { readBytes } from '../../host/files/read.js'
import { MIB } from '../../core/limits.js'
import type { Run } from '../../core/model.js'
import { asProblem, codeOf, Problem } from '../../core/problem.js'
import { escapeHtml } from '../escape.js'
import type { PageLink } from './payload.js'
import { isRun, type Timeline } from './timeline.js'

const MOST_BYTES = 20 * MIB
const HTML = /\.x?html?$/i
const TEXT = /\.(?:xml|json|txt|log|info|lcov|trx|out|csv|md|svg)$/i
const STYLESHEET =
  /<link\s(?=[^<>]{0,500}\bstylesheet\b)[^<>]{0,500}?\bhref=["']?([^"'<>:?#]{1,200}\.css)\b[^<>]{0,500}>/gi
/** File times are coarse on some file systems. */
const CLOCK_SLACK_MS = 2000
/** Links lead nowhere, since the frame may open no window. */
const PREAMBLE = '<base target="_blank">'

/** The pages in the working directory that stored values were read from. */
export class SourcePages {
  readonly problems = new Map<string, Problem>()
  private readonly copies = new Map<string, Promise<PageLink[]>>()

  constructor(
    private readonly directory: string,
    /** `commit` is the one that is checked out, if there is one. */
    private readonly checkout: { readonly commit: string | null; readonly blank: Blanker },
    /** Puts a document into the site, and gives its path there. */
    private readonly keep: (document: string) => string
  ) {}

  /** The names come from the history, and the site may be published, so only reports in the directory are read. */
  private async readText(name: string): Promise<string> {
    const [root, file] = await Promise.all([realpath(this.directory), realpath(path.resolve(this.directory, name))])
    const inside = path.relative(root, file)
    if (path.isAbsolute(inside) || inside.split(path.sep).some(part => /^\.(?:\.|git)$/i.test(part)))
      throw new Problem('it lies outside the working directory.')
    if (path.extname(file).toLowerCase() !== path.extname(name).toLowerCase())
      throw new Problem('it is a link to another kind of file.')
    return this.checkout.blank(decode(await readBytes(file, MOST_BYTES)))
  }

  private async withStyles(page: string, name: string): Promise<string> {
    const sheets = new Map<string, string>()
    for (const [, href = ''] of page.matchAll(STYLESHEET)) {
      if (!sheets.has(href)) sheets.set(href, await this.readText(path.join(path.dirname(name), href)).catch(() => ''))
    }
    return page.replace(STYLESHEET, (_, href: string) => `<style>${sheets.get(href)?.replaceAll('</', '<\\/')}</style>`)
  }

  /** A report is overwritten by each run, so the one on disk is a run's only if nothing has happened since. */
  private async belongsTo(run: Run, name: string): Promise<boolean> {
    const { commit } = this.checkout
    const isOtherCommit = commit !== null && run.commit !== null && run.commit !== commit
    const { mtimeMs = Infinity } = (await stat(path.resolve(this.directory, name)).catch(() => undefined)) ?? {}
    return !isOtherCommit && mtimeMs <= Date.parse(run.time) + CLOCK_SLACK_MS
  }

  /** A page as one document that needs no other file. */
  private async readDocument(name: string): Promise<string> {
    const text = await this.readText(name)
    if (HTML.test(name)) return PREAMBLE + (await this.withStyles(text, name))
    if (TEXT.test(name)) return `<pre style="white-space: pre-wrap">${escapeHtml(text)}</pre>`
    throw new Problem('it is not a kind of file that the dashboard shows.')
  }

  private copy(name: string): Promise<PageLink[]> {
    const leaveOut = (error: unknown): PageLink[] => {
      // Stored points outlive their files.
      if (codeOf(error) !== 'ENOENT') this.problems.set(name, asProblem(error))
      return []
    }
    return cached(this.copies, name, () =>
      this.readDocument(name).then(text => [{ path: name, data: this.keep(text) }], leaveOut)
    )
  }

  /** The pages of each row of the working set. */
  async copyWorkingSet({ measure, rows }: Timeline, workingSet: number): Promise<PageLink[][]> {
    const pages: PageLink[][] = []
    for (const [index, { source, value }] of rows.slice(0, workingSet).entries()) {
      const links: PageLink[] = []
      const names = !isRun(source) ? [source.path] : index === 0 && value !== null ? measure.pages : []
      for (const name of names)
        if (!isRun(source) || (await this.belongsTo(source, name))) links.push(...(await this.copy(name)))
      pages.push(links)
    }
    return pages
  }
}
