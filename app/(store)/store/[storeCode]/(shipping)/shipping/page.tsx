import { getTranslations } from 'next-intl/server'
import { Columns, PageHeader } from '@/components/shell/page'
import { countryOptions } from '@/lib/i18n/countries'
import { getShipping } from '@/lib/modules/shipping/api/store'
import type { ShopFacts } from '@/lib/modules/shipping/components/method-dialog'
import { AddZone, ZoneCard } from '@/lib/modules/shipping/components/zone-card'
import { titled } from '@/lib/next/page-text'
import { read, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('shipping.menu.shipping')

export default async function ShippingPage() {
  const [{ zones, methods }, { ctx }, t] = await Promise.all([
    read(getShipping, {}),
    signedInStore(),
    getTranslations('shipping'),
  ])
  const { currency, defaultLanguage, storefrontLanguages } = ctx.store
  const shop: ShopFacts = {
    currency,
    languages: [defaultLanguage, ...storefrontLanguages.filter((code) => code !== defaultLanguage)],
  }
  const countries = countryOptions(ctx.language)
  return (
    <>
      <PageHeader title={t('menu.shipping')} description={t('intro')}>
        <AddZone countries={countries} />
      </PageHeader>
      <Columns>
        {[undefined, ...zones].map((zone) => (
          <ZoneCard key={zone?.id ?? 0} {...{ zone, methods, countries, shop }} />
        ))}
      </Columns>
    </>
  )
}
