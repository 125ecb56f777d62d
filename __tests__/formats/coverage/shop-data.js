import { byFile, counted, each, eachCodeLine, escaped, FILES, pathOf } from './shop.js'

export const lcov = each(
  FILES,
  file => `TN:
SF:${pathOf(file)}
${each(file.functions, (hits, id) => `FN:1,f${id}\nFNDA:${hits},f${id}`)}
${eachCodeLine(file, (line, hits) => `DA:${line},${hits}`)}
LF:${counted(file).total}
LH:${counted(file).covered}
${each(file.branches, (hits, id) => `BRDA:1,0,${id},${hits || '-'}`)}
end_of_record
`
)

function coberturaClass(file) {
  const branches = ` condition-coverage="50% (${counted(file, 'branches').text})"`
  const lines = eachCodeLine(
    file,
    (line, hits) => `<line number="${line}" hits="${hits}"${line === 1 ? branches : ''}/>`
  )
  const methods = '<methods><method><lines><line number="9" hits="1"/></lines></method></methods>'
  return `<class filename="${escaped(pathOf(file))}">${methods}<lines>${lines}</lines></class>`
}

export const cobertura = `<coverage lines-valid="6" lines-covered="3" branches-valid="2" branches-covered="1">
<sources><source> /work/shop </source></sources>
<packages><package><classes>${each(FILES, coberturaClass)}</classes></package></packages></coverage>`

function cloverMetrics(files) {
  const kinds = Object.entries({ statements: 'hits', conditionals: 'branches', methods: 'functions' })
  const pair = ([name, kind]) =>
    `${name}="${counted(files, kind).total}" covered${name}="${counted(files, kind).covered}"`
  return `<metrics ${each(kinds, pair)}/>`
}

const cloverFile = file => `<file name="${escaped(file.name)}" path="${escaped(pathOf(file))}">
<class><metrics statements="9"/></class><line num="9" type="method" count="1"/>
${eachCodeLine(file, (line, hits) => `<line num="${line}" count="${hits}" type="stmt"/>`)}${cloverMetrics(file)}</file>`

export const clover = `<coverage clover="3.2.0"><project>${cloverMetrics(FILES)}<package>${each(FILES, cloverFile)}</package></project>
<testproject>${cloverMetrics(FILES[0])}<package>${cloverFile({ ...FILES[0], name: 'test.x' })}</package></testproject></coverage>`

const jacocoCounters = files =>
  each(Object.entries({ LINE: 'hits', BRANCH: 'branches', METHOD: 'functions' }), ([type, kind]) => {
    const { missed, covered, total } = counted(files, kind)
    return total > 0 ? `<counter type="${type}" missed="${missed}" covered="${covered}"/>` : ''
  })

export const jacocoPackage = file => `<package name="${file.folder}"><class>${jacocoCounters(file)}</class>
<sourcefile name="${escaped(file.name)}">${eachCodeLine(file, (line, hits) => `<line nr="${line}" mi="1" ci="${hits}"/>`)}
${jacocoCounters(file)}</sourcefile>${jacocoCounters(file)}</package>`

export const jacocoXml = (content = each(FILES, jacocoPackage)) =>
  `<report name="shop"><sessioninfo id="a"/>${content}${jacocoCounters(FILES)}</report>`

export const goProfile = `mode: count\n${each(FILES, file =>
  eachCodeLine(file, (line, hits) => `${pathOf(file)}:${line}.2,${line}.9 1 ${hits}`)
)}\n`

export const istanbulJson = JSON.stringify(
  byFile(file => {
    const statements = file.hits.flatMap((hits, index) => (hits === null ? [] : [{ start: { line: index + 1 }, hits }]))
    const path = pathOf(file)
    const s = { ...statements.map(({ hits }) => hits) }
    return [path, { path, statementMap: { ...statements }, s, f: { ...file.functions }, b: { 0: file.branches } }]
  })
)

export function istanbulMetrics(files) {
  const kind = name => ({ total: counted(files, name).total, covered: counted(files, name).covered, skipped: 0 })
  return { lines: kind('hits'), statements: kind('hits'), functions: kind('functions'), branches: kind('branches') }
}

export const istanbulSummary = JSON.stringify({
  total: istanbulMetrics(FILES),
  ...byFile(file => [pathOf(file), istanbulMetrics(file)])
})

function pythonSummary(files) {
  const [lines, branches] = [counted(files), counted(files, 'branches')]
  return {
    ...{ covered_lines: lines.covered, num_statements: lines.total, missing_lines: lines.missed },
    ...{ covered_branches: branches.covered, num_branches: branches.total, missing_branches: branches.missed }
  }
}

function pythonFile(file) {
  const linesWhere = test => file.hits.flatMap((hits, index) => (test(hits) ? index + 1 : []))
  const jumpsWhere = test => file.branches.flatMap((hits, index) => (test(hits) ? [[1, index + 2]] : []))
  return {
    executed_lines: [...linesWhere(Boolean), 9],
    missing_lines: linesWhere(hits => hits === 0),
    excluded_lines: [9],
    executed_branches: jumpsWhere(Boolean),
    missing_branches: jumpsWhere(hits => hits === 0),
    summary: pythonSummary(file)
  }
}

export const coveragePyJson = JSON.stringify({
  meta: { format: 3, version: '7.6.1', branch_coverage: true, show_contexts: false },
  files: byFile(file => [pathOf(file), pythonFile(file)]),
  totals: pythonSummary(FILES)
})

export function simplecovJson({ statesTotals = true } = {}) {
  const units = list => [...list, 'ignored'].map(coverage => ({ coverage }))
  const total = { lines: counted(FILES), branches: counted(FILES, 'branches'), methods: counted(FILES, 'functions') }
  return JSON.stringify({
    $schema: 'coverage-v1.0.schema.json',
    meta: { simplecov_version: '1.1.1' },
    total: statesTotals ? total : undefined,
    coverage: byFile(file => [
      pathOf(file),
      { lines: [...file.hits, 'ignored'], branches: units(file.branches), methods: units(file.functions) }
    ])
  })
}

export const simplecovResultSet = JSON.stringify({
  RSpec: {
    coverage: byFile(file => [
      pathOf(file),
      { lines: file.hits, branches: { '[:if, 0]': { ...file.branches } }, methods: { ...file.functions } }
    ]),
    timestamp: 1
  }
})
