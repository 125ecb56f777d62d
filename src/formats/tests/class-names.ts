import { rememberLast } from '../../core/remember-last.js'
import type { ReportedTest } from './reported-test.js'

/** The short name is the class without its package. Display names, which have spaces, stay whole. */
const namesOfClass = rememberLast(group => ({
  group,
  prefix: `${group}.`,
  short: /[\s(]/.test(group) ? group : (group.split(/[.\\/]/).findLast(Boolean) ?? group)
}))

/** Names a method the same way in every format of the JVM and .NET: `shop.TaxTest` and `vat` give "TaxTest › vat". */
export function methodOf(className: string | undefined, name: string): Pick<ReportedTest, 'group' | 'path'> {
  if (!className) return { path: name ? [name] : [] }
  const { group, prefix, short } = namesOfClass(className)
  return { group, path: [short, name.startsWith(prefix) ? name.slice(prefix.length) : name] }
}

/** For `Shop.TaxTests.Rate(0.19)`, where the report names no class. */
export function splitFullName(fullName: string): Pick<ReportedTest, 'group' | 'path'> {
  const dot = (fullName.split(/[( ]/, 1)[0] as string).lastIndexOf('.')
  return methodOf(fullName.slice(0, Math.max(0, dot)), fullName)
}
