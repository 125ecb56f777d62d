// Runs the benchmarks in bench/, or those named, and prints a Markdown table.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const folder = new URL('bench/', import.meta.url)
const all = readdirSync(folder).flatMap(file => (/(?<!harness)\.js$/.test(file) ? [file.slice(0, -3)] : []))
const names = process.argv.length > 2 ? process.argv.slice(2) : all

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`)
console.log('| Work | Sparkgate | Baseline | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |')
for (const name of names) {
  if (!all.includes(name)) throw new Error(`There is no benchmark "${name}". There are: ${all.join(', ')}.`)
  const { default: benchmark } = await import(new URL(`${name}.js`, folder))
  for (const { cells, isMet } of await benchmark()) {
    console.log(`| ${cells.join(' | ')} | ${isMet ? 'yes' : 'no'} |`)
    if (!isMet) process.exitCode = 1
  }
}
