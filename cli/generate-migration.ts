import { existsSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import type { Project } from './project'
import { runTool } from './run-tool'

/** `owner` is a module's code, or `framework`. */
export async function generateMigration(project: Project, owner: string, name: string, ...flags: string[]) {
  const folder = owner === 'framework' ? 'db' : `lib/modules/${owner}`
  if (!existsSync(path.join(project.root, folder, 'schema.ts'))) {
    throw new SetupError(`${folder}/schema.ts does not exist: name a module that has tables, or "framework".`)
  }
  const env = { STOA_SCHEMA_FOLDER: folder }
  if (!(await runTool(project, 'drizzle-kit', ['generate', `--name=${name}`, ...flags], { env }))) {
    throw new SetupError('The migration could not be written: fix what is reported above.')
  }
}
