import { createTranslator } from 'use-intl/core'
import { messages } from '@/lib/generated/messages'
import type { Language } from './languages'

type Translator = (key: string, values?: Record<string, unknown>) => string

const translators = new Map<Language, Translator>()

/** For code outside React, and for keys that are only known at run time. */
export function translate(language: Language, key: string, values?: Record<string, unknown>): string {
  let translator = translators.get(language)
  if (!translator) {
    translator = createTranslator({ locale: language, messages: messages[language] }) as Translator
    translators.set(language, translator)
  }
  return translator(key, values)
}
