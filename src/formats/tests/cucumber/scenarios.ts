import { at, optionalListAt, optionalNumberAt, stringAt } from '../../kit/embedded.js'
import type { ReportedTest } from '../reported-test.js'

type Scenario = Pick<ReportedTest, 'group' | 'path' | 'file' | 'line'>

interface Node {
  /** The feature, and the rule if there is one. */
  readonly groups: readonly string[]
  readonly line: number | undefined
  /** The cells of a row of examples. */
  readonly values?: string
}

function nodesIn(parent: unknown, outer: readonly string[]): [unknown, Node][] {
  const groups = [...outer, stringAt(parent, 'name') ?? '']
  const entry = (node: unknown, values?: string): [unknown, Node] => [
    at(node, 'id'),
    { groups, line: optionalNumberAt(node, 'location', 'line'), values }
  ]
  return optionalListAt(parent, 'children').flatMap(child => {
    if (at(child, 'rule')) return nodesIn(at(child, 'rule'), groups)
    const scenario = at(child, 'scenario')
    const rows = optionalListAt(scenario, 'examples').flatMap(examples => optionalListAt(examples, 'tableBody'))
    return [
      entry(scenario),
      ...rows.map(row =>
        entry(
          row,
          optionalListAt(row, 'cells')
            .map(cell => at(cell, 'value'))
            .join(', ')
        )
      )
    ]
  })
}

/** The scenario of each test case, by the test case's id. A row of examples is named by its values, which outlast its line. */
export function scenariosIn(messagesOf: (kind: string) => readonly unknown[]): Map<unknown, Scenario> {
  const nodes = new Map(messagesOf('gherkinDocument').flatMap(document => nodesIn(at(document, 'feature'), [])))
  const pickles = new Map(messagesOf('pickle').map(pickle => [at(pickle, 'id'), pickle]))
  return new Map(
    messagesOf('testCase').map(testCase => {
      const pickle = pickles.get(at(testCase, 'pickleId'))
      const node = nodes.get(optionalListAt(pickle, 'astNodeIds').at(-1))
      const name = `${stringAt(pickle, 'name') ?? ''}${node?.values ? ` [${node.values}]` : ''}`
      const file = stringAt(pickle, 'uri')?.replace(/^(?:classpath:\/?|file:(?:\/\/)?)/, '')
      return [
        at(testCase, 'id'),
        { group: file, path: [...(node?.groups ?? []), name].filter(Boolean), file, line: node?.line }
      ]
    })
  )
}
