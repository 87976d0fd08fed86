// This runs from inside node_modules too, where `@/` is not resolved: import by relative path.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { LANGUAGES } from '../../lib/i18n/languages'
import { SURFACES } from '../../lib/kernel/surfaces'
import { packageFolder } from '../project'

const HEADER = '// Written by cli/prepare/write-registry.ts from the folders in lib/modules. Do not edit.\n'

export const moduleCodes = (root: string) =>
  readdirSync(path.join(root, 'lib/modules'))
    .filter((code) => existsSync(path.join(root, 'lib/modules', code, 'module.ts')))
    .sort()

/** The modules that have `file`, each with a line that imports it. */
function having(root: string, file: string, binding = '') {
  return moduleCodes(root)
    .filter((code) => existsSync(path.join(root, 'lib/modules', code, file)))
    .map((code) => {
      const name = `${code}_${file}`.replace(/\W/g, '_')
      const from = `@/lib/modules/${code}/${file.replace(/(\/index)?\.tsx?$/, '')}`
      return { code, name, line: `import ${binding}${name} from '${from}'\n` }
    })
}

type Found = ReturnType<typeof having>

const imports = (found: Found) => found.map(({ line }) => line).join('')
const byCode = (found: Found) => `{ ${found.map(({ code, name }) => `'${code}': ${name}`).join(', ')} }`

function modulesFile(root: string): string {
  const definitions = having(root, 'module.ts')
  const apis = SURFACES.flatMap((surface) => having(root, `api/${surface}.ts`, '* as '))
  return `import { createRegistry } from '@/lib/kernel/registry'
import { nameOperations } from '@/lib/operations/name-operations'
${imports(definitions)}${imports(apis)}
export const modules = createRegistry([${definitions.map(({ name }) => name).join(', ')}])
export const operations = nameOperations([${apis.map(({ name }) => name).join(', ')}])
`
}

function messagesFile(root: string): string {
  const all = LANGUAGES.map((language) => ({ language, found: having(root, `messages/${language}.json`) }))
  const english = all[0]?.found.map(({ code, name }) => `'${code}': typeof ${name}`).join('; ')
  return `import { mergeMessages } from '@/lib/i18n/merge-messages'
${all.map(({ language, found }) => `import ${language} from '@/messages/${language}.json'\n${imports(found)}`).join('')}
export type EnglishMessages = typeof en & { ${english} }
export const messages = {
${all.map(({ language, found }) => `  ${language}: mergeMessages(${language}, ${byCode(found)}),`).join('\n')}
}
`
}

/** A file that exports each module's default export of `file`, by module code. */
function collection(root: string, file: string, name: string, type: string, from: string): string {
  const found = having(root, file)
  return `import type { ${type.replace('[]', '')} } from '${from}'
${imports(found)}
export const ${name}: Record<string, ${type}> = ${byCode(found)}
`
}

function copyAssets(root: string): void {
  const swagger = packageFolder(root, 'swagger-ui-dist', existsSync) ?? ''
  mkdirSync(path.join(root, 'public/assets'), { recursive: true })
  for (const name of ['swagger-ui.css', 'swagger-ui-bundle.js']) {
    copyFileSync(path.join(swagger, name), path.join(root, 'public/assets', name))
  }
}

/**
 * Lists the modules in `lib/generated`, for code that cannot look into folders when it runs. Slots, demo
 * data and commands have files of their own, so that only what needs them loads them.
 */
export function writeRegistry(root: string): void {
  const slots = (surface: string) =>
    collection(root, `slots/${surface}.tsx`, 'fills', 'Fill[]', '@/lib/kernel/slots')
  const files = {
    modules: modulesFile(root),
    messages: messagesFile(root),
    'storefront-slots': slots('storefront'),
    'dashboard-slots': slots('dashboard'),
    'public-pages': collection(
      root,
      'public-pages.ts',
      'publicPages',
      'PagePattern[]',
      '@/lib/cache/public-pages',
    ),
    demo: collection(root, 'demo/index.ts', 'demoSeeds', 'DemoSeed', '@/lib/kernel/demo'),
    commands: collection(root, 'commands.ts', 'moduleCommands', 'ModuleCommand[]', '@/lib/kernel/commands'),
  }
  mkdirSync(path.join(root, 'lib/generated'), { recursive: true })
  for (const [name, body] of Object.entries(files)) {
    const file = path.join(root, 'lib/generated', `${name}.ts`)
    // An untouched file keeps the development server from reloading.
    if (!existsSync(file) || readFileSync(file, 'utf8') !== HEADER + body) writeFileSync(file, HEADER + body)
  }
  copyAssets(root)
}
