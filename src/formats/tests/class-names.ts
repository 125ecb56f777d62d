import type { ReportedTest } from './reported-test.js'

/** Names a method the same way in every format of the JVM and .NET: `shop.TaxTest` and `vat` give "TaxTest › vat". */
export function methodOf(className: string | undefined, name: string): Pick<ReportedTest, 'group' | 'path'> {
  if (!className) return { path: name ? [name] : [] }
  const own = name.startsWith(`${className}.`) ? name.slice(className.length + 1) : name
  return { group: className, path: [simpleName(className), own] }
}

/** A class without its package, or the last part of a module. Display names, which have spaces, stay whole. */
export function simpleName(className: string): string {
  return /[\s(]/.test(className) ? className : (className.split(/[.\\/]/).findLast(Boolean) ?? className)
}

/** For `Shop.TaxTests.Rate(0.19)`, where the report names no class. */
export function splitFullName(fullName: string): Pick<ReportedTest, 'group' | 'path'> {
  const dot = (fullName.split(/[( ]/, 1)[0] as string).lastIndexOf('.')
  return methodOf(fullName.slice(0, Math.max(0, dot)), fullName)
}
