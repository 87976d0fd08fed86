import { defineConfig } from 'drizzle-kit'

// `stoa db generate NAME` sets this to the module's folder, or to `db` for the framework's tables.
const folder = process.env.STOA_SCHEMA_FOLDER ?? 'db'

export default defineConfig({
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: `./${folder}/schema.ts`,
  out: `./${folder}/migrations`,
})
