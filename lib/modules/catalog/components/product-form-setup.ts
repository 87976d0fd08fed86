import type { Language } from '@/lib/i18n/languages'
import type { Store } from '@/lib/kernel/tenants'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { read, signedInStore } from '@/lib/next/read'
import { listCategories } from '../api/store'
import { flattenCategories } from '../services/categories'

const languagesOf = ({ defaultLanguage, storefrontLanguages }: Store): [Language, ...Language[]] => [
  defaultLanguage,
  ...storefrontLanguages.filter((language) => language !== defaultLanguage),
]

/** What the product form needs to know about its store. */
export async function productFormSetup() {
  const [{ ctx }, { categories }] = await Promise.all([signedInStore(), read(listCategories, {})])
  return {
    currency: ctx.store.currency,
    pricesIncludeTax: ctx.store.pricesIncludeTax,
    languages: languagesOf(ctx.store),
    taxClasses: TAX_CLASSES,
    categories: flattenCategories(categories).map(({ id, name }) => ({ value: id, label: name })),
  }
}

export type ProductFormSetup = Awaited<ReturnType<typeof productFormSetup>>
