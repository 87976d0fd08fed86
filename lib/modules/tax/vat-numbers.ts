import { EU_COUNTRIES } from '@/lib/i18n/countries'

export const compactVatNumber = (text: string) => text.replace(/[\s.-]/g, '').toUpperCase()

/** The EU state that a compact number is of, if it looks like one. Greece's prefix is EL. */
export function stateOf(number: string): string | undefined {
  const prefix = /^([A-Z]{2})[A-Z\d+*]{2,12}$/.exec(number)?.[1]
  return prefix === 'EL' ? 'GR' : EU_COUNTRIES.find((country) => country === prefix && country !== 'GR')
}
