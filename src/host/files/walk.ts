import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs'
import path from 'node:path'
import type { NameTest } from './wildcards.js'

/** One part of a glob: any depth of folders, or a test for a name. */
export type GlobPart = '**' | { readonly test: NameTest; readonly isLiteral: boolean }

interface Visit {
  /** The folder as it is named from the base, with a slash at its end, and as it really is. */
  readonly prefix: string
  readonly real: string
  readonly step: number
}

const ENTERED_ONLY_BY_NAME = 'node_modules'

export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

function followLink(link: string): { real: string; stats: Stats } | undefined {
  try {
    return { real: realpathSync(link), stats: statSync(link) }
  } catch {
    return undefined
  }
}

/**
 * The files under `base` that these steps lead to. Each real folder is entered once for a step, by its own name if
 * possible: tinyglobby takes factorial time where folders link to each other.
 */
export function walk(base: string, steps: readonly GlobPart[]): string[] {
  const found: string[] = []
  const visited = new Set<string>()
  const linked: Visit[] = [{ prefix: '', real: followLink(base)?.real ?? base, step: 0 }]
  const visit = ({ prefix, real, step }: Visit, known?: Dirent[]): void => {
    const rule = steps[step]
    if (!rule || visited.has(`${step} ${real}`)) return
    visited.add(`${step} ${real}`)
    const entries = known ?? listFolder(real)
    if (rule === '**') visit({ prefix, real, step: step + 1 }, entries)
    for (const entry of entries) {
      const { name } = entry
      if (rule === '**' ? name.startsWith('.') : !rule.test(name)) continue
      const target = entry.isSymbolicLink() ? followLink(path.join(real, name)) : undefined
      const kind = target?.stats ?? entry
      if (step === steps.length - 1) {
        if (kind.isFile()) found.push(prefix + name)
      } else if (kind.isDirectory() && (name !== ENTERED_ONLY_BY_NAME || (rule !== '**' && rule.isLiteral))) {
        const inner = { prefix: `${prefix}${name}/`, step: rule === '**' ? step : step + 1 }
        if (target) linked.push({ ...inner, real: target.real })
        else visit({ ...inner, real: path.join(real, name) })
      }
    }
  }
  for (const start of linked) visit(start)
  return found
}
