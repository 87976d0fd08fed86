import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listMerchants, listStores } from '@/lib/modules/tenancy/api/merchant'
import { OwnedStores } from '@/lib/modules/tenancy/components/owned-stores'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.stores')

export default async function StoresPage() {
  const [{ merchants }, t] = await Promise.all([read(listMerchants, {}), getTranslations('tenancy')])
  const cards = merchants.map(async (merchant) => {
    const { stores, may_open_stores } = await read(listStores, { id: merchant.id })
    return (
      <OwnedStores key={merchant.id} merchant={merchant} stores={stores} mayOpenStores={may_open_stores} />
    )
  })
  return (
    <>
      <PageHeader title={t('menu.stores')} description={t('stores.portal_intro')} />
      <div className="flex flex-col gap-5">{await Promise.all(cards)}</div>
    </>
  )
}
