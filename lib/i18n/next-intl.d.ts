import type { EnglishMessages } from '@/lib/generated/messages'
import type { Language } from './languages'

declare module 'use-intl' {
  interface AppConfig {
    Locale: Language
    Messages: EnglishMessages
  }
}
