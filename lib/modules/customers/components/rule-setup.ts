import { countryOptions } from '@/lib/i18n/countries'
import { read, signedInStore } from '@/lib/next/read'
import { listCustomerTags } from '../api/store'

export const knownTags = async () => (await read(listCustomerTags, {})).tags.map(({ tag }) => tag)

/** What the segment form needs to know of the store. */
export async function ruleSetup() {
  const [{ ctx }, tags] = await Promise.all([signedInStore(), knownTags()])
  const { currency, country } = ctx.store
  return { currency, country, countries: countryOptions(ctx.language), tags }
}
