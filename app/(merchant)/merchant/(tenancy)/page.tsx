import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listMerchants, listStores } from '@/lib/modules/tenancy/api/merchant'
import { OwnedStores } from '@/lib/modules/tenancy/components/owned-stores'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.stores')

export default async function StoresPage() {
  const [{ merchants }, t] = await Promise.all([read(listMerchants, {}), getTranslations('tenancy')])
  const cards = merchants.map(async (merchant) => (
    <OwnedStores
      key={merchant.id}
      merchant={merchant}
      stores={(await read(listStores, { id: merchant.id })).stores}
    />
  ))
  return (
    <>
      <PageHeader title={t('menu.stores')} />
      <div className="flex flex-col gap-5">{await Promise.all(cards)}</div>
    </>
  )
}
