import { useTranslations } from 'next-intl'
import { isLanguage, LANGUAGE_NAMES } from '@/lib/i18n/languages'
import { splitField } from '../reading/fields'

/** Names a field such as `price`, `title:de` or `stock:SHOP`. */
export function useFieldLabel() {
  const t = useTranslations('marketplace')
  type Key = Parameters<typeof t>[0]
  return (field: string): string => {
    const { field: name, qualifier } = splitField(field)
    const key = [`fields.${name}`, `changes.fields.${name}`].find((key) => t.has(key as Key))
    const label = key ? t(key as Key) : name
    return qualifier ? `${label} (${isLanguage(qualifier) ? LANGUAGE_NAMES[qualifier] : qualifier})` : label
  }
}
