import { createTranslator } from 'use-intl/core'
import { LANGUAGES } from '@/lib/i18n/languages'
import type { Messages } from '@/lib/i18n/merge-messages'
import type { ModuleDefinition } from '@/lib/kernel/module'

type Module = Pick<ModuleDefinition, 'code' | 'menu' | 'permissions' | 'settings' | 'platformSettings'>
type Files = Map<string, string>

function flatten(messages: Messages, prefix = ''): [string, string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
}

const readMessages = (files: Files, folder: string, language: string) =>
  new Map(flatten(JSON.parse(files.get(`${folder}/${language}.json`) ?? '{}')))

/** The names of a message's values and tags. A brace after a selector opens a branch, and names nothing. */
function placeholders(text: string): string {
  const names = [...text.matchAll(/(?<!(?:\b(?:zero|one|two|few|many|other)|=\d+) )\{(\w+)[,}]|<(\w+)>/g)]
  return [...new Set(names.map((match) => match[1] ?? match[2]))].sort().join(', ')
}

function isWellFormed(text: string): boolean {
  let wellFormed = true
  const onError = (error: { code: string }) => {
    if (error.code === 'INVALID_MESSAGE') wellFormed = false
  }
  createTranslator({ locale: 'en', messages: { text }, onError })('text', {})
  return wellFormed
}

function compareLanguages(files: Files, folder: string): string[] {
  const english = readMessages(files, folder, 'en')
  return LANGUAGES.flatMap((language) => {
    const own = readMessages(files, folder, language)
    return [...new Set([...english.keys(), ...own.keys()])].flatMap((key) => {
      const [text, original] = [own.get(key), english.get(key)]
      const where = `${folder}/${language}.json: ${key}`
      if (!text?.trim()) return `${where} is missing`
      if (original === undefined) return `${where} does not exist in English`
      if (!isWellFormed(text)) return `${where} is not a well-formed message`
      return placeholders(text) === placeholders(original)
        ? []
        : `${where} must use: ${placeholders(original)}`
    })
  })
}

/** Keys that are built at run time, which the type checker cannot see. */
function requiredKeys(files: Files, source: string, module?: Module): string[] {
  const code = [...files]
    .filter(([file]) => file.startsWith(source) && (module || !file.startsWith('lib/modules/')))
    .map(([, text]) => text)
    .join('\n')
  const found = (pattern: RegExp, group: string) =>
    [...code.matchAll(pattern)].map((match) => `${group}.${match[1]}`)
  return [
    ...found(/defineError[^']*'([A-Z_]+)'/g, 'errors'),
    ...found(/(?:invalidField\([^,]+,|\brule:|\berror:) '([a-z_]+)'/g, 'validation'),
    ...(module ? ['name', 'description'] : []),
    ...(module?.menu ?? []).map((item) => `menu.${item.key}`),
    ...found(/\baudit: '(\w+\.\w+)'/g, 'audit'),
    ...Object.keys({ ...module?.permissions?.store, ...module?.permissions?.admin }).flatMap((code) => [
      `permissions.${code}`,
      `permission_hints.${code}`,
    ]),
    ...[...(module?.settings ?? []), ...(module?.platformSettings ?? [])].flatMap(({ key }) => [
      `settings.${key}.label`,
      `settings.${key}.hint`,
    ]),
  ]
}

export function checkTranslations(files: Files, modules: Module[]): string[] {
  const framework = readMessages(files, 'messages', 'en')
  return [undefined, ...modules].flatMap((module) => {
    const source = module ? `lib/modules/${module.code}/` : 'lib/'
    const folder = module ? `${source}messages` : 'messages'
    const english = readMessages(files, folder, 'en')
    const missing = requiredKeys(files, source, module).filter(
      (key) => !english.has(key) && !framework.has(key),
    )
    return [
      ...compareLanguages(files, folder),
      ...missing.map((key) => `${folder}/en.json: ${key} is missing`),
    ]
  })
}
