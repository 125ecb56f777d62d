// The dashboard's script and styles, as the module that src/render/dashboard/assets.d.ts describes.
import { readFileSync } from 'node:fs'
import { build } from 'rolldown'
import { licencesIn } from './licences.js'

const FOLDER = 'src/render/dashboard/browser'
const STYLES = [
  'node_modules/uplot/dist/uPlot.min.css',
  ...['base', 'front', 'measure'].map(name => `${FOLDER}/${name}.css`)
]

const readText = file => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

/** Also gives the licences of the libraries in the script. */
export async function bundlePage() {
  const { output } = await build({
    input: `${FOLDER}/main.ts`,
    write: false,
    transform: { target: 'es2022' },
    output: { format: 'iife', minify: true, comments: false }
  })
  const licences = licencesIn(output)
  const script = `/*!\n${licences}*/\n${output[0].code}\n`
  const style = STYLES.map(readText).join('\n')
  return {
    source: `export const SCRIPT = ${JSON.stringify(script)}\nexport const STYLE = ${JSON.stringify(style)}\n`,
    licences
  }
}
