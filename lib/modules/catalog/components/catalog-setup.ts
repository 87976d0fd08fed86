import type { Language } from '@/lib/i18n/languages'
import { TAX_CLASSES } from '@/lib/modules/contracts'
import { enterStore } from '@/lib/modules/tenancy'
import { type PageProps, read, signedInStore } from '@/lib/next/read'
import { storefrontUrl } from '@/lib/routing/links'
import { onSurface } from '../api/surfaces'
import { CONDITIONS, MEASURE_UNITS } from '../schema'

export type CatalogPageProps = PageProps<'id' | 'productId'>

/** What a catalogue page needs to know about its store: the dashboard's own, or in the admin area that of `id`. */
export async function catalogPage({ params }: CatalogPageProps) {
  const [call, { id, productId }] = await Promise.all([signedInStore(), params])
  const store_id = call.surface === 'admin' ? Number(id) : undefined
  // This also refuses whoever may not see the store's catalogue.
  const { categories } = await read(onSurface('listCategoryDetails')(call), { store_id })
  const { store, origin } = store_id ? await enterStore(call.ctx, store_id) : call.ctx
  const { defaultLanguage: main, currency, pricesIncludeTax, timeZone } = store
  const languages: [Language, ...Language[]] = [
    main,
    ...store.storefrontLanguages.filter((other) => other !== main),
  ]
  return {
    call,
    store_id,
    storeName: store.name,
    productId: Number(productId),
    shopUrl: storefrontUrl(origin, store),
    href: (path: string) => call.href(store_id ? `/stores/${store_id}${path}` : path),
    setup: {
      currency,
      pricesIncludeTax,
      timeZone,
      languages,
      categories,
      taxClasses: TAX_CLASSES,
      conditions: CONDITIONS,
      units: MEASURE_UNITS,
    },
  }
}

export type CatalogSetup = Awaited<ReturnType<typeof catalogPage>>['setup']
