import type { Better } from '../../core/model.js'
import { convert, unitNamed } from '../../core/numbers/units.js'
import { parseJson } from '../../pages/keys/json.js'
import { listAt, numberAt, stringAt } from '../kit/embedded.js'
import { benchmarks } from '../kit/figures.js'
import type { Format } from '../format.js'
import { required } from '../kit/scrape.js'

/** A rate is better higher, a time or size lower. For any other unit, the config's `better` must say. */
function directionOf(unit: string): Better | null {
  if (/(?:\/|per )s(?:ec(?:ond)?)?$|^(?:[rqtf]ps|hz)$/i.test(unit)) return 'higher'
  return /^(?:ms|B)\b/.test(unitNamed(unit)?.base ?? '') ? 'lower' : null
}

export const benchmarkJson: Format = {
  name: 'benchmark-json',
  title: 'benchmark JSON',
  family: 'benchmark',
  isData: true,
  recognises: ({ head }) =>
    /^\s*\[\s*\{/.test(head) && ['"name"', '"unit"', '"value"'].every(key => head.includes(key)),
  read(report) {
    const figures = listAt(parseJson(report.text())).map(entry => {
      const name = required(stringAt(entry, 'name')?.trim() || undefined, 'a `name` for each benchmark')
      const unit = stringAt(entry, 'unit')?.trim() ?? ''
      // Shell scripts often put the number in quotes.
      const quoted = /^-?\d+(?:\.\d+)?$/.exec(stringAt(entry, 'value') ?? '')?.[0]
      const value = quoted && Number.isFinite(Number(quoted)) ? Number(quoted) : numberAt(entry, 'value')
      const time = convert(value, unit.replace(/\/(?:op|iter)$/, ''), 'ms')
      const shown = time !== undefined ? 'ms' : unitNamed(unit)?.base === '%' ? '%' : unit || null
      return { name: [name], value: time ?? value, unit: shown, better: directionOf(unit) }
    })
    return benchmarks(figures)
  }
}
