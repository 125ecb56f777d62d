// Makes a bundled file quick for Node to load, which is most of the time of a usual step.
import { minify } from 'terser'

const MODULE_WRAPPER = /^\/\*\*\*\/ \((?:\(([\w, ]*)\) =>|function\(([\w, ]*)\)) \{$/gm
/** HTML's entities are a table of 15,000 characters, which a plain loop copies sooner than `split` and `map`. */
const ENTITY_TABLE =
  /new Uint16Array\(\s*(?:\/\/.*\s*)?(?:\/\*.*?\*\/\s*)?("(?:[^"\\]|\\.)*")\s*\.split\(""\)\s*\.map\(\(c\) => c\.charCodeAt\(0\)\)\)/g

function codesOf(text) {
  const codes = new Uint16Array(text.length)
  for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index)
  return codes
}

export async function quickToStart(code) {
  // V8 reads a function twice unless it stands in brackets. Terser keeps those only round an argument.
  const eager = code.replace(MODULE_WRAPPER, (_, ofArrow, ofFunction) => `Object(function(${ofArrow ?? ofFunction}) {`)
  const tabled = eager.replace(ENTITY_TABLE, (_, literal) => `(${codesOf})(${literal})`)
  const format = { ascii_only: true, comments: false, max_line_len: 500, wrap_func_args: true }
  return (await minify(tabled, { ecma: 2022, keep_classnames: true, format })).code
}
