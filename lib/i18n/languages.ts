export const LANGUAGES = ['en', 'fr', 'de', 'lb'] as const

export type Language = (typeof LANGUAGES)[number]

export const LANGUAGE_NAMES: Record<Language, string> = {
  en: 'English',
  fr: 'Français',
  de: 'Deutsch',
  lb: 'Lëtzebuergesch',
}

export const LANGUAGE_COOKIE = 'lang'

export const isLanguage = (value: unknown): value is Language => LANGUAGES.includes(value as Language)

export type Translations<T> = Partial<Record<Language, T>>

/** Content in `language`, else in the store's default, else in whichever language it has. */
export function inLanguage<T>(
  content: Translations<T>,
  ctx: { language: Language; store: { defaultLanguage: Language } },
): T | undefined {
  return content[ctx.language] ?? content[ctx.store.defaultLanguage] ?? Object.values(content)[0]
}
