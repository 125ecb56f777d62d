import jsep from 'jsep'
import { combineValues } from '../core/measure.js'
import { messageOf, Problem } from '../core/problem.js'
import { didYouMean } from '../core/spelling.js'
import type { Formula } from '../pages/types.js'

const LONGEST = 2000

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', divide]
])

const FUNCTIONS = new Map<string, { most: number; apply: (...args: number[]) => number }>([
  ['min', { most: Infinity, apply: (...args) => combineValues('min', args) }],
  ['max', { most: Infinity, apply: (...args) => combineValues('max', args) }],
  ['abs', { most: 1, apply: Math.abs }],
  ['round', { most: 2, apply: round }]
])

function divide(a: number, b: number): number {
  if (b === 0) throw new Problem('the formula divides by zero. If that is to be expected, divide by max(…, 1).')
  return a / b
}

/** Halves go away from zero, and 1.005 is a half. */
function round(value: number, decimals = 0): number {
  const scale = 10 ** Math.trunc(decimals)
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale
}

function compile(expression: jsep.Expression, names: readonly string[]): Formula {
  const node = expression as jsep.CoreExpression
  if (node.type === 'Literal' && typeof node.value === 'number') return () => node.value as number
  if (node.type === 'Identifier') {
    if (names.includes(node.name)) return values => values.get(node.name) ?? NaN
    throw new Problem(
      `"${node.name}" is not one of the \`values\` (${names.join(', ')}).${didYouMean(node.name, names)}`
    )
  }
  if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+')) {
    const operand = compile(node.argument, names)
    return node.operator === '-' ? values => -operand(values) : operand
  }
  const operator = node.type === 'BinaryExpression' && OPERATORS.get(node.operator)
  if (operator) {
    const [left, right] = [compile(node.left, names), compile(node.right, names)]
    return values => operator(left(values), right(values))
  }
  const known =
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    FUNCTIONS.get((node.callee as jsep.Identifier).name)
  if (known && node.arguments.length >= 1 && node.arguments.length <= known.most) {
    const operands = node.arguments.map(argument => compile(argument, names))
    return values => known.apply(...operands.map(operand => operand(values)))
  }
  throw new Problem(
    'it may hold only numbers, the names in `values`, + - * /, brackets, min(), max(), abs(x) and round(x, digits).'
  )
}

/** Parses arithmetic over named values. The text is never run as code. */
export function compileFormula(text: string, names: readonly string[]): Formula {
  if (text.length > LONGEST) throw new Problem(`it is longer than the limit of ${LONGEST} characters.`)
  let expression: jsep.Expression
  try {
    expression = jsep(text)
  } catch (error) {
    throw new Problem(`it cannot be parsed: ${messageOf(error)}.`)
  }
  const formula = compile(expression, names)
  return values => {
    const value = formula(values)
    if (!Number.isFinite(value)) throw new Problem('the formula gives a number too large to hold.')
    return value + 0
  }
}
