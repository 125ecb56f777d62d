/** `com.shop.Sort.quick/size=100`. Parameters are sorted, so that declaring them in another order changes no id. */
export function jmhName(benchmark: string, parameters: unknown): string {
  const pairs = Object.entries(parameters ?? {}).map(([key, value]) => `${key}=${String(value)}`)
  return [benchmark, ...pairs.sort()].join('/')
}
