import { framesIn, type Frame } from './frames.js'

export interface Place {
  readonly file?: string
  readonly line?: number
}

const LIBRARY =
  /(?:^|\/)(?:node_modules|site-packages|dist-packages|vendor|gems|__cypress|\.cargo|rustc|pkg\/mod|lib\/(?:python|ruby|go)[\d.-]*)\/|^(?:node:|internal\/|<)/
const NAMED_AS_TEST =
  /[._-](?:test|spec|cy|e2e)s?\.\w+$|(?:^|\/)test_[^/]*$|(?:Tests?|Spec|IT)\.\w+$|\.(?:feature|phpt)$/
const IN_TEST_FOLDER = /(?:^|\/)(?:__tests__|tests?|specs?|e2e)\//

const withSlashes = (file: string): string => file.replaceAll('\\', '/')
const baseName = (file: string): string => file.slice(file.lastIndexOf('/') + 1)

function isSameFile(one: string, other: string): boolean {
  const [a = '', b = ''] = [one, other].map(file => `/${file.replace(/^(?:\.{0,2}\/)+/, '')}`)
  return a.endsWith(b) || b.endsWith(a)
}

/** Ways to know the frames of a test whose report names no file, the surest first. */
function signsOfOwnFile(group: string): ((frame: Frame) => boolean)[] {
  const words = group.split(/[.\\/$+:]+/)
  const outerClass = group.split(/[$+]/)[0] as string
  return [
    ({ method }) => !!method?.startsWith(outerClass) && /^[.$+]/.test(method.slice(outerClass.length)),
    ({ file }) => NAMED_AS_TEST.test(file) && words.includes(baseName(file).replace(/\.\w+$/, '')),
    ({ file }) => NAMED_AS_TEST.test(file) && !/^(?:org|junit)\//.test(file),
    ({ file, method }) => !method && IN_TEST_FOLDER.test(file),
    // The JVM's frames do not tell a library from the project.
    ({ method }) => !method
  ]
}

/** The latest call first. A stack trace tells more than the lines that a Go test logged before it. */
function latestFirst(frames: readonly Frame[]): Frame[] {
  return [...frames.filter(frame => !frame.isLatestLast), ...frames.filter(frame => frame.isLatestLast).reverse()]
}

/** Where a test failed: the last call that was made in its own file. */
export function placeIn(lines: readonly string[], test: { readonly file?: string; readonly group?: string }): Place {
  const frames = latestFirst(framesIn(lines))
    .map(frame => ({ ...frame, file: withSlashes(frame.file) }))
    .filter(({ file }) => !LIBRARY.test(file))
  const { file, group = '' } = test
  if (file) return { file, line: frames.find(frame => isSameFile(frame.file, withSlashes(file)))?.line }
  for (const isOwn of signsOfOwnFile(group)) {
    // The test is the earliest of the project's calls; helpers come after it.
    const own = frames.findLast(isOwn)?.file
    if (own) return { file: own, line: frames.find(frame => frame.file === own)?.line }
  }
  return {}
}
