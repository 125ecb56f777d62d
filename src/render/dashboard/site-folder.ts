import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { Problem } from '../../core/problem.js'
import { removeEmptyFolders } from '../../host/files/empty-folders.js'
import { DATA_CALLBACK } from './payload.js'

const MANIFEST = 'sparkgate-files.txt'
const OURS = /^(?:index\.html|(?:assets|suites)(?:\/[a-z\d][\w.-]*)+)$/

/** The folder of a site. It lists what it wrote, so that the next site can replace that and touch nothing else. */
export class SiteFolder {
  private readonly earlier: ReadonlySet<string>
  private readonly written = new Set<string>()

  constructor(private readonly root: string) {
    const manifest = path.join(root, MANIFEST)
    const names = existsSync(manifest) ? readFileSync(manifest, 'utf8').split(/\r?\n/) : []
    this.earlier = new Set(names.filter(name => OURS.test(name)))
    if (!this.earlier.has('index.html') && existsSync(path.join(root, 'index.html')))
      throw new Problem('it has an index.html that is not a dashboard. Name another folder.')
    mkdirSync(root, { recursive: true })
    writeFileSync(manifest, '\n', { flag: 'a' })
  }

  write(name: string, text: string): void {
    // Listed first, so that a site that was cut short can be replaced too.
    if (!this.earlier.has(name)) writeFileSync(path.join(this.root, MANIFEST), `${name}\n`, { flag: 'a' })
    mkdirSync(path.dirname(path.join(this.root, name)), { recursive: true })
    writeFileSync(path.join(this.root, name), text)
    this.written.add(name)
  }

  /** Named for its content, so that a browser's cache never pairs a page with the data of another site. */
  writeAsset(text: string, extension: 'js' | 'css'): string {
    const name = `assets/${createHash('sha256').update(text).digest('hex').slice(0, 16)}.${extension}`
    if (!this.written.has(name)) this.write(name, text)
    return name
  }

  writeData(value: unknown): string {
    return this.writeAsset(`${DATA_CALLBACK}(${JSON.stringify(value)})\n`, 'js')
  }

  /** Removes what is left of the earlier site, such as source pages that are no longer wanted. */
  finish(): void {
    for (const name of [...this.earlier].filter(name => !this.written.has(name))) {
      rmSync(path.join(this.root, name), { force: true })
      removeEmptyFolders(this.root, name)
    }
    writeFileSync(path.join(this.root, MANIFEST), `${[...this.written].sort().join('\n')}\n`)
  }
}
