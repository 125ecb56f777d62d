import type { ItemTypes, KindName } from '../../../core/items/kinds.js'
import type { Part } from '../../../core/items/part.js'
import { keyOfPart } from './groups.js'
import { folderFinder, namesFor, ownPackageOf, sourcesOf, TRAITS } from './reach.js'
import type { ChangedTree } from '../changed/tree.js'

const folderOf = ({ report }: Part<unknown>): string => report.slice(0, report.lastIndexOf('/') + 1)

/** Tells a report that did not run this time from one that is gone for good. */
export class Absences<Name extends KindName> {
  /** The reports of this run that the baseline does not have. */
  private readonly arrivals: readonly Part<ItemTypes[Name]>[]
  private readonly listedNow: ReadonlySet<string>
  /** What the baseline's other reports listed, of those that this run has. */
  private readonly listedByOthers: ReadonlySet<string>
  private readonly deletedFiles: readonly string[]
  private readonly deletedNames: ReadonlySet<string>

  constructor(
    private readonly kind: Name,
    private readonly present: readonly Part<ItemTypes[Name]>[],
    earlier: readonly Part<ItemTypes[Name]>[],
    private readonly tree: ChangedTree
  ) {
    const [keysNow, keysBefore] = [new Set(present.map(keyOfPart)), new Set(earlier.map(keyOfPart))]
    this.arrivals = present.filter(part => !keysBefore.has(keyOfPart(part)))
    this.listedNow = new Set(present.flatMap(part => this.identities(part)))
    this.listedByOthers = new Set(
      earlier.filter(part => keysNow.has(keyOfPart(part))).flatMap(part => this.identities(part))
    )
    const changes = [...(tree.diff?.files.values() ?? [])]
    this.deletedFiles = changes.flatMap(({ path, previous, isDeleted }) =>
      previous && (isDeleted || previous !== path) ? previous : []
    )
    this.deletedNames = new Set(this.deletedFiles.flatMap(namesFor))
  }

  private identities({ items }: Part<ItemTypes[Name]>): string[] {
    return items?.flatMap(item => TRAITS[this.kind].identify(item)) ?? []
  }

  /** Its package, its folder or all of its files were deleted or moved. */
  private isDeleted(part: Part<ItemTypes[Name]>): boolean {
    const sources = [...sourcesOf(this.kind, part)]
    if (sources.length > 0 && sources.every(source => this.deletedNames.has(source))) return true
    const folders = new Set([part.home, ...this.deletedFiles.map(folderFinder(part, this.present))])
    return [...folders].some(folder => folder && this.tree.isDeleted(folder))
  }

  /** Whether the tool ran where this report is from, so that what the report listed is gone or named otherwise. */
  private hasToolRun(part: Part<ItemTypes[Name]>): boolean {
    // For coverage, the caller has already asked whether other reports now list its files.
    if (this.kind === 'files') return false
    const isBeside = (other: Part<unknown>): boolean => folderOf(other) === folderOf(part)
    if (this.arrivals.some(other => isBeside(other) || (other.home === part.home && other.format !== part.format)))
      return true
    const isOfOneClass = /(?:^|\/)TEST-[^/]*$/.test(part.report) || sourcesOf(this.kind, part).size < 2
    return this.kind === 'tests' && isOfOneClass && this.present.some(isBeside)
  }

  private isStillDue(part: Part<ItemTypes[Name]>, isOptional: boolean): boolean {
    const own = this.identities(part).filter(identity => !this.listedByOthers.has(identity))
    // It was renamed, or other shards took its work over.
    if (own.length > 0 && own.filter(identity => this.listedNow.has(identity)).length * 2 >= own.length) return false
    if (isOptional) return true
    // With no items of its own to look for, any new report may be this one under another name.
    if (own.length === 0 && this.arrivals.length > 0) return false
    if (ownPackageOf(part, this.present) !== null) return true
    // Where the other reports list all that it did, nothing is missing from this run.
    return (own.length > 0 || part.items === null) && !this.hasToolRun(part)
  }

  isToBeCarried(part: Part<ItemTypes[Name]>, isOptional: boolean): boolean {
    return this.isStillDue(part, isOptional) && !this.isDeleted(part)
  }
}
