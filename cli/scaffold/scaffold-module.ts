import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { SetupError } from '@/lib/config/read-variables'
import { messages } from '@/lib/generated/messages'
import { operations } from '@/lib/generated/modules'
import { generateMigration } from '../generate-migration'
import { filesBelow } from '../prepare/source-files'
import type { Project } from '../project'
import { hasTool, runTool } from '../run-tool'

const TEMPLATES = 'cli/scaffold/templates'

function namesOf(code: string): Record<string, string> {
  const words = code.split('-')
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1))
  return {
    code,
    snake: words.join('_'),
    Pascal: capitalised.join(''),
    Title: [capitalised[0], ...words.slice(1)].join(' '),
  }
}

function refuseUnusable(project: Project, code: string): void {
  if (project.root !== project.installRoot)
    throw new SetupError('Modules are added to a checkout of Stoa: clone it first.')
  if (!/^[a-z]{2}[a-z0-9]*(-[a-z0-9]+)*$/.test(code) || code.length > 30) {
    throw new SetupError(
      `"${code}" cannot name a module: use up to 30 small letters, digits and hyphens, such as gift-notes.`,
    )
  }
  const isRouted = Object.values(operations).some(
    ({ surface, path }) => surface === 'store' && path.split('/')[1] === code,
  )
  const isTaken = code in messages.en || ['framework', 'login', 'change-password'].includes(code)
  if (isTaken || isRouted || existsSync(path.join(project.root, 'lib/modules', code))) {
    throw new SetupError(`The name "${code}" is in use: choose another.`)
  }
}

/** Writes a small working module, in folders of its own. No existing file changes. */
export async function scaffoldModule(project: Project, code: string): Promise<void> {
  refuseUnusable(project, code)
  const names = namesOf(code)
  const folders = { module: `lib/modules/${code}`, pages: `app/(store)/store/[storeCode]/(${code})/${code}` }
  for (const [kind, folder] of Object.entries(folders)) {
    const source = `${TEMPLATES}/${kind}`
    for (const template of filesBelow(project.root, source)) {
      const file = path.join(project.root, folder, template.slice(source.length).replace(/\.template$/, ''))
      const text = readFileSync(path.join(project.root, template), 'utf8')
      mkdirSync(path.dirname(file), { recursive: true })
      writeFileSync(
        file,
        text.replace(/__(code|snake|Pascal|Title)__/g, (_, name: string) => names[name] ?? ''),
      )
    }
  }
  await generateMigration(project, code, 'initial')
  // How the lines wrap depends on the length of the name.
  if (hasTool(project, 'biome'))
    await runTool(project, 'biome', ['check', '--write', ...Object.values(folders)], { quiet: true })
  console.log(
    `Created ${folders.module} and its page. Start Stoa, and open "${names.Title}" in a store's dashboard.`,
  )
}
