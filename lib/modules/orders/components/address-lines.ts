import { countryName } from '@/lib/i18n/countries'
import type { Language } from '@/lib/i18n/languages'
import type { Address } from '@/lib/modules/contracts'

/** An address as on an envelope, one part to a line. */
export function addressLines(address: Address, language: Language): string {
  const { first_name, last_name, company, street, postal_code, city, country, phone } = address
  const name = [first_name, last_name].filter(Boolean).join(' ')
  return [name, company, street, `${postal_code} ${city}`, countryName(country, language), phone]
    .filter(Boolean)
    .join('\n')
}
