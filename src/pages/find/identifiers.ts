import { COST } from './cost.js'
import { costOfName, hasStamp, NUMBERED_KEY, OUTCOME, VERDICT } from './wording.js'

const STATE =
  /^(?:hi|med|mid|lo|danger|alert|caution|positive|negative|pos|neg|plus|minus|zero|nonzero|empty|none|full|partial|active|inactive|selected|current|open|closed|collapsed|show|hide|hidden|odd|even|alt|first|last|is|has|over|under|slow|fast|best|worst|gold|silver|bronze|blue|gr[ae]y|average|normal|minor|major|severe|moderate|increase|decrease|covered|uncovered|valid|invalid|err|nok)$/
const COUNTING = /^(?:count|counter|num|number|n|total|tests|cases|rate|ratio)$/
const LOOKS =
  /^(?:text|bg|font|fw|fs|col|row|d|flex|grid|align|justify|items|pull|float|border|rounded|shadow|[mp][trblxyse]?|[wh]|bold|strong|quiet|muted|small|big|large|left|right|center|clearfix|container|wrapper|pad)$/
const TAKES_A_GRADE = /^(?:grade|level|lvl|rating|rank|status|state|severity|trend|tier|band|result|colou?r)$/
const FRAMEWORK =
  /^(?:css|sc|jsx|jss|svelte|emotion|ng|ember|radix|mui|headlessui|react|yui|ext)[-_:]|^[_:]|__[\w-]{5}$/

const partsOf = (identifier: string): string[] =>
  identifier
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)

function looksRandom(identifier: string): boolean {
  if (hasStamp(identifier) || /\d{3}|\d[a-z]+\d/i.test(identifier)) return true
  if (FRAMEWORK.test(identifier) && !/__[a-z-]{5}$/.test(identifier)) return true
  const parts = partsOf(identifier)
  const isChoppy = parts.length > 2 && /^[a-z]+$/i.test(identifier) && identifier.length / parts.length < 2.7
  return isChoppy || parts.some(part => /[b-df-hj-np-tv-xz]{6}|^[a-z]*\d+[a-z]{3}|^\d+[a-z]/.test(part))
}

/** The extra cost of relying on an id or class. Infinite when it is generated, or follows the value. */
export function costOfIdentifier(identifier: string, role: 'id' | 'class', isCount: boolean): number {
  const parts = partsOf(identifier)
  if (parts.length === 0 || looksRandom(identifier)) return Infinity
  if (/\d/.test(identifier.replace(/p(?:50|75|90|95|99)|e2e|i18n|a11y|[1-5]xx/gi, ''))) return Infinity
  if (parts.some(part => VERDICT.test(part))) return Infinity
  if (parts.slice(0, -1).some(part => TAKES_A_GRADE.test(part)) && role === 'class') return Infinity
  if (parts.some(part => OUTCOME.test(part) || STATE.test(part))) {
    const namesFigure = parts.some(part => COUNTING.test(part)) && !identifier.includes('--')
    return role === 'id' && (isCount || parts.length > 1) ? 2 : namesFigure ? 3 : Infinity
  }
  return role === 'class' && (LOOKS.test(parts[0] ?? '') || identifier.length === 1) ? 2.5 : 0
}

const NAMING_KEY =
  /(?:^|[^a-z])(?:name|id|key|label|title|testid|metric|type|kind|path|file|url|slug)$|[a-z](?:name|id)$/i
const JUDGING_KEY =
  /status|state|result|outcome|verdict|trend|grade|rating|colou?r|time|date|stamp|host|message|author/i

/** The extra cost of telling a record from its peers by one field, such as `name="api"`. */
export function costOfField(key: string, value: string): number {
  if (/^[\d.]{1,5}$/.test(value)) return NUMBERED_KEY.test(key) && !/(?:id|version)$/i.test(key) ? COST.field : Infinity
  if (/id$/i.test(key) && looksRandom(value)) return Infinity
  const keyCost = NAMING_KEY.test(key) ? (/name$/i.test(key) ? 0 : 0.25) : JUDGING_KEY.test(key) ? COST.field : 1
  const isSerial = /id$|index$/i.test(key) && /\d/.test(value)
  return keyCost + costOfName(value, 3) + (isSerial ? COST.field : 0)
}
