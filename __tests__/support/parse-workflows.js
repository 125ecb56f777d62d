// Prints what GitHub's own parser finds wrong in the files that a JSON file lists.
import { readFileSync } from 'node:fs'
import { register } from 'node:module'

// The parser imports JSON in a way that only bundlers allow.
const HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context)`
register(`data:text/javascript,${encodeURIComponent(HOOK)}`)

const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser')
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser')

const errors = []
for (const file of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const isAction = file.name === 'action.yml'
  const { context, value } = (isAction ? parseAction : parseWorkflow)(file, new NoOperationTraceWriter())
  if (value && !isAction) await convertWorkflowTemplate(context, value)
  errors.push(...context.errors.getErrors().map(({ message }) => message))
}
console.log(JSON.stringify(errors))
