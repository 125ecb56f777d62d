// Small data reports, for tests of what happens after reading.

/** An LCOV file. `files` has, by path, a character for each line: `x` if it is covered, `.` if not. */
export function lcovOf(files) {
  const record = ([name, lines]) =>
    `TN:\nSF:${name}\n${[...lines].map((mark, at) => `DA:${at + 1},${mark === 'x' ? 1 : 0}\n`).join('')}end_of_record\n`
  return Object.entries(files).map(record).join('')
}

/** An LCOV file of one source file with ten lines. */
export const lcovWith = percent => lcovOf({ 'a.js': 'x'.repeat(percent / 10).padEnd(10, '.') })

/** A Cobertura file with ten lines, of another source file. */
export function coberturaWith(percent) {
  const lines = Array.from({ length: 10 }, (_, at) => `<line number="${at + 1}" hits="${at < percent / 10 ? 1 : 0}"/>`)
  const classes = `<classes><class name="b" filename="b.js"><lines>${lines.join('')}</lines></class></classes>`
  return `<coverage line-rate="${percent / 100}" lines-covered="${percent / 10}" lines-valid="10"><packages><package name="p">${classes}</package></packages></coverage>`
}

const OUTCOMES = { passed: '', failed: '<failure/>', skipped: '<skipped/>' }

/** A JUnit file. `tests` has each test's outcome by its name. */
export function junitOf(tests) {
  const testcase = ([name, outcome]) => `<testcase classname="shop" name="${name}">${OUTCOMES[outcome]}</testcase>`
  return `<testsuite name="shop">${Object.entries(tests).map(testcase).join('')}</testsuite>`
}

/** Benchmarks in the JSON of github-action-benchmark, from their times by name. */
export const benchmarksOf = times =>
  JSON.stringify(Object.entries(times).map(([name, value]) => ({ name, value, unit: 'ms' })))
