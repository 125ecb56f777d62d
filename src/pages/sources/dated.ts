import { count, filter, from, lastValueFrom, take } from 'rxjs'
import type { Source } from '../types.js'
import { pointsOf } from '../../core/dates/order.js'
import { warning } from '../../core/measure.js'
import type { DatedName, Measure, Note } from '../../core/model.js'
import type { Measurements } from '../../core/suite.js'
import { listOf, Problem } from '../../core/problem.js'
import { doubtWarnings, rowItemsOf, type FileFigure } from './file-figures.js'
import type { FileReader, FileReading } from './file-reader.js'
import { inTurns } from './in-turns.js'
import { measureOf } from './measure-of.js'
import { combineQuantities, commonUnit } from '../keys/quantities.js'

export interface Depth {
  /** Points for the sparkline and the rules. */
  readonly points: number
  readonly workingSet: number
  /** A tolerance compares with the point before the newest. */
  readonly needsBaseline: boolean
}

/** The dated files of one source. Each is opened only when asked for. */
export class DatedFiles {
  private readonly outcomes = new Map<string, FileReading>()

  constructor(
    readonly source: Source,
    /** In list order. */
    private readonly names: readonly DatedName[],
    private readonly reader: FileReader,
    private readonly depth: Depth
  ) {}

  /** Says whether any of the files gave a value. */
  async open(names: readonly DatedName[]): Promise<boolean> {
    const outcomes = await inTurns(names, async ({ path }) => {
      const outcome = await this.reader.read(path, this.source)
      this.outcomes.set(path, outcome)
      return outcome
    })
    return outcomes.some(outcome => !(outcome instanceof Problem) && outcome.size > 0)
  }

  private async *openPoints(): AsyncGenerator<boolean> {
    for (const point of pointsOf(this.names, this.source.combine)) yield this.open(point)
  }

  async openNeeded(): Promise<void> {
    await lastValueFrom(from(this.openPoints()).pipe(filter(Boolean), take(this.depth.points), count()))
    await this.open(this.names.slice(0, this.depth.workingSet))
  }

  private problemsOf(names: readonly DatedName[]): Problem[] {
    return names.map(({ path }) => this.outcomes.get(path)).filter(outcome => outcome instanceof Problem)
  }

  private figuresOf(names: readonly DatedName[], row: string): FileFigure[] {
    return names.flatMap(({ path }) => {
      const outcome = this.outcomes.get(path)
      const figure = outcome instanceof Problem ? undefined : outcome?.get(row)
      return figure ? { ...figure, name: path } : []
    })
  }

  /** The measures of the newest point, with the values of all files opened so far. */
  measured(): Measurements {
    const [newest = [], previous = []] = pointsOf(this.names, this.source.combine)
    const [problem] = this.problemsOf(newest)
    if (problem) throw problem
    const [inBaseline] = this.depth.needsBaseline ? this.problemsOf(previous) : []
    if (inBaseline) throw inBaseline.at('the baseline cannot be read')
    const opened = this.names.filter(name => this.outcomes.has(name.path))
    const rows = new Set(newest.flatMap(({ path }) => [...(this.outcomes.get(path) as Map<string, unknown>).keys()]))
    const measures = [...(rows.size > 0 ? rows : [''])].map((row): Measure => {
      const current = this.figuresOf(newest, row)
      return measureOf(this.source, row, {
        value: current.length > 0 ? combineQuantities(this.source.combine ?? 'sum', current).value : null,
        unit: this.source.unit ?? commonUnit(this.figuresOf(opened, row)),
        combine: this.source.combine,
        pages: newest.map(name => name.path),
        files: this.names.map(({ path, label, type, date, time }) => {
          const outcome = this.outcomes.get(path)
          const unread = !outcome || outcome instanceof Problem
          return { path, label, type, date, time, unread, value: unread ? null : (outcome.get(row)?.value ?? null) }
        })
      })
    })
    const figures = this.figuresOf(newest, '')
    const earlier = this.problemsOf(previous).length > 0 ? [] : this.figuresOf(previous, '')
    return {
      measures,
      // A dated file's size needs no row: the list of runs names the file.
      items: this.source.size ? [] : rowItemsOf(this.source, figures, earlier),
      notes: [...doubtWarnings(this.source, figures), ...this.warningsOfUnread(opened)]
    }
  }

  private warningsOfUnread(opened: readonly DatedName[]): Note[] {
    const [first] = this.problemsOf(opened)
    const paths = opened.map(({ path }) => path).filter(path => this.outcomes.get(path) instanceof Problem)
    const lead = `${this.source.id}: older files that cannot be read are left out (${listOf(paths, 3)}).`
    return first ? [warning(`${lead} ${first.message}`, first.detail)] : []
  }
}
