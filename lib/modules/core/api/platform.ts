import { languageOperation } from '@/lib/operations/language-operation'

export const setLanguage = languageOperation('core', 'platform')
