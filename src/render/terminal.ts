import colors from 'picocolors'
import type { Color, Verdict } from '../core/model.js'
import type { Result, JudgedSuite } from '../core/suite.js'
import { plural } from '../core/text.js'
import { DOTS } from './badge.js'
import { aligned } from './columns.js'
import { logLine, messageLines } from './escape.js'
import { explainSuite } from './explain.js'
import { headline } from './headline.js'
import { rulingOf } from './rules.js'
import type { Style } from './style.js'
import { datedRuns } from './run-list.js'
import { recentValues, sparkline } from './sparkline.js'
import { changeOf } from './trend.js'
import * as words from './words.js'

type Palette = ReturnType<typeof colors.createColors>

function tint(palette: Palette, color: Color): (text: string) => string {
  return palette[({ red: 'red', orange: 'yellow', green: 'green', blue: 'blue', grey: 'gray' } as const)[color]]
}

function fileLines(verdict: Verdict, workingSet: number, palette: Palette): string[] {
  const { rows, unlisted } = datedRuns(verdict, workingSet)
  const cells = rows.map(({ name, time, values }) => [
    name === null ? '    ↳' : `  ${logLine(name, 200)}`,
    time,
    ...values.map(value => (value ? `${DOTS[value.color]} ${tint(palette, value.color)(logLine(value.shown))}` : ''))
  ])
  const older = unlisted > 0 ? [palette.dim(`  ▸ ${plural(unlisted, 'older run')}`)] : []
  return rows.length > 0
    ? ['', palette.bold(logLine(words.titleOf(verdict.measure), 200)), ...aligned(cells), ...older]
    : []
}

function suiteLines(suite: JudgedSuite, result: Result, palette: Palette): string[] {
  const verdicts = words.worstFirst(suite.verdicts)
  const header = ['', 'Measure', 'Value', 'Change', `Last ${result.points}`, 'Rule'].map(
    cell => cell && palette.dim(cell)
  )
  const rows = verdicts.map(verdict => [
    // Terminals disagree on the width of the warning sign.
    verdict.measure.error ? '❗' : words.signOf(verdict),
    logLine(words.titleOf(verdict.measure), 200),
    tint(palette, verdict.color)(palette.bold(logLine(words.valueOf(verdict)))),
    logLine(changeOf(verdict)),
    sparkline(recentValues(verdict, result.points)),
    logLine(rulingOf(verdict))
  ])
  const remarks = suite.notes.filter(note => note.level === 'info').map(note => note.text)
  if (suite.baseline) remarks.push(words.baselineSentence(suite.baseline))
  return [
    '',
    ...aligned([header, ...rows], 2),
    ...verdicts.flatMap(verdict => (verdict.measure.dated ? fileLines(verdict, result.workingSet, palette) : [])),
    ...(remarks.length > 0 ? ['', ...remarks.map(text => palette.dim(logLine(text)))] : [])
  ]
}

const MOST_ITEMS = 20

function terminalStyle(palette: Palette): Style {
  return {
    ...{ view: {}, mostItems: MOST_ITEMS, hasMessages: true, text: logLine, prose: logLine },
    strong: text => palette.bold(logLine(text, 200)),
    link: text => logLine(text, 200),
    quote: message =>
      messageLines(message)
        .map(line => palette.dim(`    ${line}`))
        .join('\n'),
    lines: lines => lines.join('\n'),
    table: (header, alignments, rows) =>
      `\n${aligned([header.map(palette.dim), ...rows], alignments.indexOf('r')).join('\n')}\n`,
    fold: (summary, blocks) => [palette.dim(logLine(summary)), ...blocks].join('\n')
  }
}

export function renderTerminal(result: Result, useColor: boolean): string {
  const palette = colors.createColors(useColor)
  const { sign, text } = headline(result)
  const heading = palette.bold(`${sign} ${logLine(text)}${result.title ? ` · ${logLine(result.title, 200)}` : ''}`)
  // Errors go to stderr, with their details.
  const lines = result.suites.flatMap(suite => [
    ...explainSuite(suite, ({ measure }) => !measure.error, terminalStyle(palette)),
    ...suiteLines(suite, result, palette)
  ])
  return `${[heading, ...lines].join('\n').replace(/\n{3,}/g, '\n\n')}\n`
}
