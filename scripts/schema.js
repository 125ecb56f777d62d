// Writes the config's JSON Schema from the definition that checks configs. `bundle` calls it.
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { toJsonSchema } from '@valibot/to-json-schema'

export async function writeSchema(compiled, file) {
  const { configSchema } = await import(pathToFileURL(path.join(compiled, 'config/schema.js')))
  const schema = { title: 'Sparkgate config', ...toJsonSchema(configSchema(), { typeMode: 'input' }) }
  writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`)
}
