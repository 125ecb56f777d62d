import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'rolldown'

/** Imports a TypeScript file of src/, which Node 20 cannot do by itself. */
export async function importSource(file) {
  const dir = mkdtempSync(path.join(tmpdir(), 'sparkgate-source-'))
  try {
    const names = { entryFileNames: 'entry.mjs', chunkFileNames: '[name].mjs' }
    await build({ input: file, platform: 'node', logLevel: 'silent', output: { dir, ...names } })
    return await import(pathToFileURL(path.join(dir, 'entry.mjs')))
  } finally {
    rmSync(dir, { recursive: true })
  }
}
