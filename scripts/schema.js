// Writes the config's JSON Schema from the definition that checks configs. `bundle` calls it.
import { writeFileSync } from 'node:fs'
import { toJsonSchema } from '@valibot/to-json-schema'
import { importSource } from './import-source.js'

export async function writeSchema(file, formats) {
  const { configSchema } = await importSource('src/config/schema.ts')
  const config = configSchema(formats.map(({ name }) => name))
  const schema = { title: 'Sparkgate config', ...toJsonSchema(config, { typeMode: 'input' }) }
  writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`)
}
