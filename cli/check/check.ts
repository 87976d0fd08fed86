import { readFileSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { modules } from '@/lib/generated/modules'
import { sourceFiles } from '../prepare/source-files'
import { step } from '../progress'
import type { Project } from '../project'
import { runTool } from '../run-tool'
import { checkImports } from './import-rules'
import { readImports } from './read-imports'
import { checkTranslations } from './translations'

function report(problems: string[]): boolean {
  for (const problem of problems) console.error(`    ${problem}`)
  return problems.length === 0
}

export async function check(project: Project): Promise<void> {
  const files = new Map(
    sourceFiles(project.root).map((file) => [file, readFileSync(path.join(project.root, file), 'utf8')]),
  )
  const checks: Record<string, () => Promise<boolean>> = {
    Lint: () => runTool(project, 'biome', ['ci', '--error-on-warnings', '--colors=off'], { quiet: true }),
    Types: () => runTool(project, 'tsc', ['--noEmit'], { quiet: true }),
    Imports: async () => report(checkImports(await readImports(files), modules.all)),
    Translations: async () => report(checkTranslations(files, modules.all)),
  }
  const failed: string[] = []
  for (const [name, run] of Object.entries(checks)) {
    await step(name, async () => {
      if (!(await run())) throw new Error(name)
    }).catch((error: Error) => failed.push(error.message))
  }
  if (failed.length > 0) throw new SetupError(`The check failed: ${failed.join(', ')}.`)
}
