import { LCOV } from '../pages/coverage.js'
import { cases, coverage } from '../support.js'
import * as shop from './shop-data.js'

const CUT_OFF = /cut off/
const record = lines => `SF:a.c\n${lines.replaceAll(' ', '\n')}\nend_of_record\n`

describe('LCOV', () =>
  cases([
    ['records add up', LCOV, coverage({ lines: 75, branches: 50, functions: 50 })],
    ['with CRLF', LCOV.replaceAll('\n', '\r\n'), coverage({ lines: 75, branches: 50, functions: 50 })],
    [
      'records of one file merge',
      `${LCOV}SF:a.c\nFNDA:3,g\nDA:1,0\nDA:2,5\nLF:2\nLH:1\nend_of_record\n`,
      coverage({ lines: 100, branches: 50, functions: 100 })
    ],
    ['with CR alone', LCOV.replaceAll('\n', '\r'), coverage({ lines: 75, branches: 50, functions: 50 })],
    ['LH above LF', record('DA:2,1 DA:1,0 LF:1 LH:2'), coverage({ lines: 50 })],
    ['LH above LF, with no lines to count', record('LF:1 LH:2'), /LH is above LF/],
    ['a sum that hides a missed line', record('DA:1,1 DA:2,0 LF:2 LH:2'), coverage({ lines: 50 })],
    ['a sum of more than is listed, as llvm-cov writes', record('DA:1,1 DA:2,0 LF:4 LH:3'), coverage({ lines: 75 })],
    ['BRH above BRF', record('BRDA:1,0,0,1 BRDA:1,0,1,0 BRF:1 BRH:2'), coverage({ branches: 50 })],
    ['a line listed twice', record('DA:1,0 DA:1,3 DA:2,0'), coverage({ lines: 50 })],
    ['hits that are no plain digits', record('DA:1,1e+06 DA:2,-1 DA:3,NaN DA:4,0.5'), coverage({ lines: 50 })],
    ['an entry that is left unfinished', record('DA: DA:1,1 DA:7 DA:2,0'), coverage({ lines: 50 })],
    [
      'a very long file',
      record(Array.from({ length: 20_000 }, (_, at) => `DA:${at + 1},${at < 15_000 ? 1 : 0}`).join(' ')),
      coverage({ lines: 75 })
    ],
    ['a function with no hits given', record('FN:1,3,f FN:4,g FNDA:2,f'), coverage({ functions: 50 })],
    ['functions of version 2.2', record('FNL:0,1,3 FNA:0,2,f FNL:1,4 FNA:1,0,g'), coverage({ functions: 50 })],
    ['cut off, with another joined to it', `SF:c.c\nDA:1,0\n${LCOV}`, CUT_OFF],
    ['cut off', `${LCOV}SF:c.c\nDA:1,0\n`, CUT_OFF],
    ['empty', 'TN:\n', /measured no code/]
  ]))

describe('Cobertura XML', () =>
  cases([
    [
      'counts',
      '<?xml version="1.0"?>\n<!DOCTYPE coverage SYSTEM "coverage-04.dtd">\n<coverage line-rate="0.9" lines-covered="3" lines-valid="4" branches-covered="1" branches-valid="2"><packages/></coverage>',
      coverage({ lines: 75, branches: 50 })
    ],
    [
      'only rates',
      '<coverage line-rate="0.5"><class><methods><method><lines><line hits="1"/></lines></method></methods><lines><line hits="1" condition-coverage="25% (1/4)"/><line hits="0"/></lines></class></coverage>',
      coverage({ lines: 50, branches: 25 })
    ]
  ]))

describe('Clover XML', () => {
  const clover = attributes =>
    `<coverage generated="1" ${attributes}><project><file><metrics statements="1" coveredstatements="1"/></file>
    <metrics statements="4" coveredstatements="3" conditionals="0" coveredconditionals="0" methods="2" coveredmethods="1"/></project></coverage>`
  cases([
    ['of OpenClover', clover('clover="4.5.2"'), coverage({ statements: 75, functions: 50 })],
    ['of istanbul', clover('clover="3.2.0"'), coverage({ lines: 75, functions: 50 })],
    ['of PHPUnit', clover(''), coverage({ lines: 75, statements: 75, functions: 50 })]
  ])
})

describe('JaCoCo XML', () =>
  cases([
    [
      "the report's own counters",
      '<!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report><package><counter type="LINE" missed="0" covered="1"/></package><counter type="INSTRUCTION" missed="4" covered="1"/><counter type="LINE" missed="1" covered="3"/></report>',
      coverage({ lines: 75, instructions: 20 })
    ]
  ]))

describe('Go cover profile', () =>
  cases([
    [
      'statements, with repeated blocks merged',
      'mode: set\na.go:1.1,2.2 3 0\na.go:3.1,4.2 1 0\nmode: set\na.go:1.1,2.2 3 1\na.go:1.1,2.2 3 0\n',
      coverage({ statements: 75 })
    ],
    ['cut off', 'mode: set\na.go:1.1,2.2 3 1\na.go:3.1,4', CUT_OFF],
    ['empty', 'mode: atomic\n', /measured no code/]
  ]))

describe('JSON', () => {
  const usual = { lines: 50, branches: 50, functions: 200 / 3 }
  cases([
    ['of istanbul', shop.istanbulJson, coverage({ ...usual, statements: 50 })],
    ["of istanbul's summary", shop.istanbulSummary, coverage({ ...usual, statements: 50 })],
    ['of coverage.py', shop.coveragePyJson, coverage({ lines: 50, branches: 50, total: 50 })],
    ['of SimpleCov', shop.simplecovJson(), coverage(usual)],
    ['cut off', shop.istanbulJson.slice(0, -9), CUT_OFF],
    ['written twice into one file', shop.istanbulJson.repeat(2), /more text after/],
    ['with hits that are no number', shop.simplecovResultSet.replace('10', '"10"'), /no number/],
    ['whose parts are not its total', shop.simplecovJson().replace('"missed":3', '"missed":2'), /do not add up/]
  ])
})
