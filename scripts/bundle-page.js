// The dashboard's script and styles, as the module that src/render/dashboard/assets.d.ts describes.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'

const STYLES = [
  'node_modules/uplot/dist/uPlot.min.css',
  ...['base', 'front', 'measure'].map(name => `src/render/dashboard/browser/${name}.css`)
]

const textOf = file => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

/** `compiled` holds the compiled sources. Also gives the licences of the libraries in the script. */
export async function bundlePage(compiled) {
  const { code, assets } = await ncc(path.join(compiled, 'render/dashboard/browser/main.js'), {
    cache: false,
    quiet: true,
    esm: false,
    minify: true,
    target: 'es2022',
    license: 'licenses.txt'
  })
  const licences = String(assets['licenses.txt'].source)
  // ncc writes for Node, and so expects these two names.
  const script = `/*!\n${licences}*/\n((module, __dirname) => {${code}\n})({}, '')\n`
  const style = STYLES.map(textOf).join('\n')
  return {
    source: `export const SCRIPT = ${JSON.stringify(script)}\nexport const STYLE = ${JSON.stringify(style)}\n`,
    licences
  }
}
