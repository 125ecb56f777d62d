import { tests } from '../kit/figures.js'
import type { Format } from '../format.js'
import { secondsIn, sum } from '../kit/scrape.js'
import { rootOf, tagsIn, type Tag } from '../kit/tags.js'

const FAILURE = /^(?:failure|error)$/
const NOT_RUN = /^(?:skipped|disabled|notrun|ignored|pending)$/

function durationOf(roots: readonly Tag[], outermost: readonly Tag[]): number | undefined {
  const timed = [roots, outermost].map(tags => tags.flatMap(tag => secondsIn(tag.get('time')) ?? []))
  const times = timed.find(some => sum(some) > 0) ?? timed.flat()
  return times.length > 0 ? sum(times) : undefined
}

export const junit: Format = {
  name: 'junit',
  title: 'JUnit XML',
  family: 'tests',
  isData: true,
  oftenEmpty: true,
  recognises: report => /^testsuites?$/.test(rootOf(report).name ?? ''),
  read(report) {
    const [roots, outermost]: [Tag[], Tag[]] = [[], []]
    const [failed, skipped, retried, todo] = [new Set<Tag>(), new Set<Tag>(), new Set<Tag>(), new Set<Tag>()]
    let [total, strayErrors] = [0, 0]
    for (const tag of tagsIn(report)) {
      const { name, parent } = tag
      if (name === 'testsuites' && !parent) roots.push(tag)
      else if (/^test(?:suite|case)$/.test(name) && (!parent || parent.name === 'testsuites')) outermost.push(tag)
      if (name === 'testcase') {
        total++
        const status = tag.get('status')?.toLowerCase() ?? ''
        if (NOT_RUN.test(status)) skipped.add(tag)
        else if (/^(?:fail|error)/.test(status)) failed.add(tag)
      } else if (parent?.name === 'testcase') {
        if (FAILURE.test(name)) failed.add(parent)
        else if (name === 'skipped') skipped.add(parent)
        else if (/^flaky(?:Failure|Error)$/.test(name)) retried.add(parent)
        if (name === 'skipped' && tag.get('type') === 'todo') todo.add(parent)
      } else if (FAILURE.test(name) && parent?.name.startsWith('testsuite')) strayErrors++
    }
    // Writers disagree on what the attributes of a suite count, so the test cases decide wherever there are any.
    const stated = (...names: string[]): number =>
      Math.max(...[roots, outermost].map(tags => sum(tags.flatMap(tag => names.map(name => tag.count(name, 0))))))
    const duration = durationOf(roots, outermost)
    if (total === 0 && stated('tests') > 0) {
      return tests({
        total: stated('tests'),
        failed: stated('failures', 'errors'),
        skipped: stated('skipped'),
        duration
      })
    }
    const errors = strayErrors || (failed.size === 0 ? stated('failures', 'errors') : 0)
    // Node's runner lets a todo fail.
    todo.forEach(tag => failed.delete(tag))
    return tests({
      total,
      failed: failed.size,
      skipped: [...skipped].filter(tag => !failed.has(tag)).length,
      flaky: retried.size || undefined,
      duration,
      errors
    })
  }
}
