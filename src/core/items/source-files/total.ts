import { addFigures, type Figure } from '../../families.js'
import { remark, warning } from '../../measure.js'
import type { Note } from '../../model.js'
import { listOf } from '../../problem.js'
import type { Part, Total } from '../part.js'
import { addCovers, coverFor, kindsOfFigure, recount } from './counts.js'
import { mergeFiles, type MergedFile } from './merge.js'
import type { SourceFile } from '../source-file.js'

const namesOf = (all: readonly string[]): string => listOf([...new Set(all)], 3)

/** The reports' sum, with each shared file in it once. */
function countOnce(figure: Figure, shared: readonly MergedFile[]): { figures: Figure[]; notes: Note[] } {
  const { id } = figure
  const repeated = shared
    .map(file => {
      const counted = file.sources.filter(({ part }) => part.figures.some(stated => stated.id === id))
      return { file, covers: counted.map(source => coverFor(id, source.file.counts)) }
    })
    .filter(({ covers }) => covers.length > 1)
  const known = repeated.filter(({ covers }) => !covers.includes(undefined))
  const estimated = known.filter(({ file }) => kindsOfFigure(id).some(kind => file.estimated.includes(kind)))
  const paths = namesOf(estimated.map(({ file }) => file.path))
  const notes = [
    known.length < repeated.length &&
      warning(`${id} counts shared files once for each report, as the reports do not give it file by file.`),
    estimated.length > 0 &&
      (id === 'coverage.lines' ? warning : remark)(
        `${id} may be too low: the reports do not tell their union for ${paths}, so the best single count stands.`
      )
  ]
  const [without, added] = [known.flatMap(({ covers }) => covers), known.map(({ file }) => coverFor(id, file.counts))]
  return { figures: recount(figure, addCovers(without), addCovers(added)), notes: notes.filter(note => note !== false) }
}

/** Reports that may have counted code which another counts too, with no way to tell. */
function findUnmergeable(parts: readonly Part<SourceFile>[], files: readonly MergedFile[]): string[] {
  if (parts.length < 2) return []
  const hidesListedFiles = ({ path, sources }: MergedFile): boolean =>
    path.endsWith('/') &&
    files.some(
      other =>
        other.sources[0].part !== sources[0].part &&
        other.path !== path &&
        `/${other.path}`.includes(`/${path}`) &&
        !other.path.endsWith('/')
    )
  const folders = files.some(({ path }) => !path.endsWith('/')) ? files.find(hidesListedFiles) : undefined
  return [...parts.filter(({ items }) => items === null), ...(folders ? [folders.sources[0].part] : [])].map(
    ({ report }) => report
  )
}

export function totalOfFiles(parts: readonly Part<SourceFile>[]): Total {
  const files = mergeFiles(parts)
  const shared = files.filter(({ sources }) => sources.length > 1)
  const counted = addFigures(parts.flatMap(part => part.figures)).map(figure => countOnce(figure, shared))
  const notes = counted.flatMap(one => one.notes)
  if (shared.length > 0 && parts.length > 1)
    notes.unshift(remark('Files that several coverage reports list count once: what any of them covers is covered.'))
  const unmergeable = findUnmergeable(parts, files)
  if (unmergeable.length > 0) {
    const cause = `Coverage is added up although the reports may overlap, as no files are listed in ${namesOf(unmergeable)}.`
    notes.push(warning(`${cause} If they measure the same code, name only the merged one in \`reports\`.`))
  }
  return { figures: counted.flatMap(one => one.figures), notes }
}
