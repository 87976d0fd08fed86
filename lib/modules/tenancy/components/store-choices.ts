import { countryOptions } from '@/lib/i18n/countries'
import type { Language } from '@/lib/i18n/languages'

/** The long lists of a store's form, made on the server, which knows their names in every language. */
export function storeChoices(language: Language) {
  const currencyNames = new Intl.DisplayNames(language, { type: 'currency' })
  return {
    countries: countryOptions(language),
    currencies: Intl.supportedValuesOf('currency').map((value) => ({
      value,
      label: `${value} · ${currencyNames.of(value)}`,
    })),
    timeZones: ['UTC', ...Intl.supportedValuesOf('timeZone')].map((value) => ({
      value,
      label: value.replaceAll('_', ' '),
    })),
  }
}

export type StoreChoices = ReturnType<typeof storeChoices>
