// The licence texts of the packages that a bundle holds code of.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

const PACKAGE = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

function notice(folder) {
  const { name, license = '' } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder)
    .sort()
    .find(one => /^licen[sc]e/i.test(one))
  const text = file ? readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : ''
  return `${name}\n${license}\n${text}\n`
}

export function licencesIn(chunks) {
  const folders = new Set(chunks.flatMap(({ moduleIds }) => moduleIds.flatMap(id => PACKAGE.exec(id)?.[0] ?? [])))
  return [...new Set([...folders].map(notice))].sort().join('\n')
}
