import { rmdirSync } from 'node:fs'
import path from 'node:path'

/** After `name` was removed from `root`, removes the folders that it left empty. */
export function removeEmptyFolders(root: string, name: string): void {
  try {
    for (let folder = path.dirname(name); folder !== '.'; folder = path.dirname(folder))
      rmdirSync(path.join(root, folder))
  } catch {
    // The first folder that is not empty ends the tidying.
  }
}
