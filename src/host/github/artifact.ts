import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { DefaultArtifactClient, GHESNotSupportedError } from '@actions/artifact'
import { messageOf, Problem } from '../../core/problem.js'

/** Uploads files, by their paths, as an artifact of this run, and gives its id. A single one is not zipped. */
export async function uploadArtifact(name: string, files: ReadonlyMap<string, Buffer>): Promise<number> {
  const folder = mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), 'sparkgate-upload-'))
  try {
    const skipArchive = files.size === 1
    const paths = [...files].map(([own, bytes]) => {
      // Without an archive, the file's name is the artifact's.
      const file = path.join(folder, skipArchive ? name + path.extname(own).replace(/[^.\w]/g, '') : own)
      mkdirSync(path.dirname(file), { recursive: true })
      writeFileSync(file, bytes)
      return file
    })
    const { id } = await new DefaultArtifactClient().uploadArtifact(name, paths, folder, { skipArchive })
    if (id === undefined) throw new Error('The answer has no id.')
    return id
  } catch (error) {
    if (error instanceof GHESNotSupportedError)
      throw new Problem('Enterprise Server does not take these uploads. Remove `attach`.')
    throw new Problem('the upload failed; see the log.', messageOf(error))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
