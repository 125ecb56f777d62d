import { rememberLast } from '../../../core/remember-last.js'
import type { Tag } from '../../kit/xml.js'
import { methodOf } from '../class-names.js'
import type { ReportedTest } from '../reported-test.js'

type Naming = Pick<ReportedTest, 'group' | 'path' | 'file'>

export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|py|rb|php|phpt|dart|exs|lua|bats|sh|feature|vue|svelte)$/
/** A folder on the machine that ran the tests, or a runner's default title. */
const NO_GROUP = /^[\\/]|^\w:[\\/]|^(?:pytest|Mocha Tests|Root Suite|undefined)$/
const SEPARATOR = / [>›] /

const readClassName = rememberLast(text => {
  const className = text.trim()
  return { className, isFile: SOURCE_FILE.test(className), asStart: `${className} `, asEnd: ` ${className}` }
})

/** The names of the suites around a test case, the outermost first. */
function suitesAround(testcase: Tag): string[] {
  const names: string[] = []
  for (let suite = testcase.parent; suite?.name === 'testsuite'; suite = suite.parent) {
    names.unshift(suite.get('name') ?? '')
  }
  return names
}

/** Playwright has a suite for each file and project, and gives the project as the host. */
function playwrightProject({ parent: suite }: Tag): string | undefined {
  return suite?.parent?.get('id') === undefined ? undefined : suite.get('hostname')
}

function inSourceFile(testcase: Tag, file: string, name: string): Naming {
  const project = playwrightProject(testcase)
  const path = project ? [project, ...name.replace(`[${project}] `, '').split(SEPARATOR)] : name.split(SEPARATOR)
  return { group: file, path, file }
}

/** Writers put a class, a file, the `describe` blocks or the name itself in `classname`. */
export function nameOf(testcase: Tag, file: string | undefined): Naming {
  const name = testcase.get('name')?.trim()
  const { className, isFile, asStart, asEnd } = readClassName(testcase.get('classname') ?? '')
  if (!name) return { path: [] }
  // Node's runner calls every class "test".
  if (!className || className === 'test') {
    const suites = suitesAround(testcase).filter(suite => suite && suite !== name && !NO_GROUP.test(suite))
    return { group: file, path: [...suites, name] }
  }
  if (isFile) return inSourceFile(testcase, className, name)
  // jest-junit repeats the name, and mocha-junit-reporter its last part.
  if (name === className || name.endsWith(asEnd)) return { group: file, path: [name] }
  if (name.startsWith(asStart) || file?.endsWith('_spec.rb')) return { group: file ?? className, path: [name] }
  return methodOf(className, name)
}
