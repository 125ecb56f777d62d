// Makes a bundled file quick for Node to load, which is most of the time of a usual step.
import { minify } from 'terser'

const MODULE_WRAPPER = /^\/\*\*\*\/ \((?:\(([\w, ]*)\) =>|function\(([\w, ]*)\)) \{$/gm

export async function quickToStart(code) {
  // V8 reads a function twice unless it stands in brackets. Terser keeps those only round an argument.
  const eager = code.replace(MODULE_WRAPPER, (_, ofArrow, ofFunction) => `Object(function(${ofArrow ?? ofFunction}) {`)
  const format = { ascii_only: true, comments: false, max_line_len: 500, wrap_func_args: true }
  return (await minify(eager, { ecma: 2022, keep_classnames: true, format })).code
}
