// Holds the stand-in to GitHub's own description of its API, and events to GitHub's own examples.
import { createRequire } from 'node:module'
import Ajv from 'ajv'

const require = createRequire(import.meta.url)
const description = require('@octokit/openapi/generated/api.github.com.json')
const webhooks = require('@octokit/webhooks-examples')
const ajv = new Ajv({ strict: false, validateFormats: false })

const resolved = item =>
  item.$ref
    ? item.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], description)
    : item

const ROUTES = Object.entries(description.paths).flatMap(([template, methods]) => {
  const source = template.replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${name === 'basehead' ? '.+' : '[^/]+'})`)
  if (/[{}]/.test(source)) return []
  return Object.entries(methods).map(([method, operation]) => ({ method: method.toUpperCase(), source, operation }))
})

/** The operation that a request is, with its path parameters. Throws where the description does not allow it. */
export function operationOf(method, url, body) {
  const path = url.pathname.replace(/^\/api\/v3/, '')
  const candidates = ROUTES.filter(route => route.method === method && new RegExp(`^${route.source}$`).test(path))
  // `/issues/comments/1` also fits `/issues/{issue_number}/…`: the most literal route is meant.
  const [route] = candidates.sort((a, b) => a.source.split('(?<').length - b.source.split('(?<').length)
  if (!route) throw new Error(`GitHub has no route ${method} ${path}`)
  const { operationId, parameters = [], requestBody } = route.operation
  const known = parameters.map(resolved).map(({ name }) => name)
  const stray = [...url.searchParams.keys()].find(name => !known.includes(name))
  if (stray) throw new Error(`${operationId} has no parameter ${stray}`)
  const schema = requestBody?.content['application/json'].schema
  if (schema && !ajv.validate({ ...schema, additionalProperties: false }, body))
    throw new Error(`${operationId}: ${ajv.errorsText()}`)
  if (!schema && body) throw new Error(`${operationId} takes no body`)
  const groups = Object.entries(new RegExp(`^${route.source}$`).exec(path).groups ?? {})
  return {
    operationId,
    parameters: Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]))
  }
}

function merged(base, changes) {
  const isObject = value => value !== null && typeof value === 'object' && !Array.isArray(value)
  if (!isObject(base) || !isObject(changes)) return changes
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, merged(base[key], value)]))
  }
}

/** One of GitHub's example payloads, with these fields changed. */
export function eventLike(name, changes) {
  const { examples } = webhooks.find(webhook => webhook.name === name)
  const usual = examples.find(({ action }) => ['opened', 'completed', 'checks_requested'].includes(action))
  return merged(usual ?? examples.find(example => !example.deleted), changes)
}
