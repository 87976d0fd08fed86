import { z } from 'zod'
import { countryName } from '@/lib/i18n/countries'
import type { Language } from '@/lib/i18n/languages'
import { country, optionalText, text } from '@/lib/operations/fields'

export const addressInput = z.object({
  first_name: optionalText(100),
  last_name: optionalText(100),
  company: optionalText(200),
  vat_number: optionalText(30),
  street: text(300),
  city: text(100),
  postal_code: text(20),
  country: country(),
  phone: optionalText(40),
})

/** On the order of someone who was erased, all but the country is empty. */
export const addressShape = addressInput.extend({
  street: z.string(),
  city: z.string(),
  postal_code: z.string(),
  country: z.string(),
})

/** Stored and answered in the form in which the API takes it. */
export type Address = z.output<typeof addressInput>

/** An address as on an envelope, one part to a line. */
export function addressLines(address: Address, language: Language): string {
  const { first_name, last_name, company, street, postal_code, city, country, phone } = address
  const [name, place] = [
    [first_name, last_name],
    [postal_code, city],
  ].map((parts) => parts.filter(Boolean).join(' '))
  return [name, company, street, place, countryName(country, language), phone].filter(Boolean).join('\n')
}
