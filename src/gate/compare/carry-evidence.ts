import type { ItemTypes, KindName } from '../../core/items/kinds.js'
import type { Part } from '../../core/items/part.js'
import { keyOfPart } from './carry-groups.js'
import { folderFinder, namesFor, ownPackageOf, sourcesOf, TRAITS } from './carry-reach.js'
import type { ChangedTree } from './changed-tree.js'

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
    return items?.map(item => TRAITS[this.kind].identify(item)) ?? []
  }

  /** Its package, its folder or all of its files were deleted or moved. */
  private isDeleted(part: Part<ItemTypes[Name]>): boolean {
    const sources = [...sourcesOf(this.kind, part)]
    if (sources.length > 0 && sources.every(source => this.deletedNames.has(source))) return true
    const folders = new Set([part.home, ...this.deletedFiles.map(folderFinder(part, this.present))])
    return [...folders].some(folder => folder && this.tree.isDeleted(folder))
  }

  /** Some tools write a file for each test class. Where others of that folder are there, the tool ran. */
  private isOneOfARun(part: Part<ItemTypes[Name]>): boolean {
    const isBeside = (other: Part<unknown>): boolean =>
      other.format === part.format && folderOf(other) === folderOf(part)
    if (this.kind !== 'tests' || !this.present.some(isBeside)) return false
    return (
      sourcesOf(this.kind, part).size < 2 || /(?:^|\/)TEST-[^/]*$/.test(part.report) || this.arrivals.some(isBeside)
    )
  }

  isToBeCarried(part: Part<ItemTypes[Name]>, isOptional: boolean): boolean {
    if (this.isDeleted(part)) return false
    const own = this.identities(part).filter(identity => !this.listedByOthers.has(identity))
    // It was renamed, or other shards took its work over.
    const isTakenOver = own.length > 0 && own.filter(identity => this.listedNow.has(identity)).length * 2 >= own.length
    if (isTakenOver) return false
    if (isOptional) return true
    if (part.items === null && this.arrivals.length > 0) return false
    if (ownPackageOf(part, this.present) !== null) return true
    // Where the other reports list all that it did, nothing is missing from this run.
    return (own.length > 0 || part.items === null) && !this.isOneOfARun(part)
  }
}
