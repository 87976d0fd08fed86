import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { getMerchant, listStores } from '@/lib/modules/tenancy/api/admin'
import { MerchantForm } from '@/lib/modules/tenancy/components/merchant-form'
import { StoreCard } from '@/lib/modules/tenancy/components/store-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readIfAllowed } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.fields.merchant')

export default async function MerchantPage({ params }: PageProps<'id'>) {
  const merchant = await read(getMerchant, { id: Number((await params).id) })
  const [t, owned] = await Promise.all([
    getTranslations('tenancy'),
    readIfAllowed(listStores, { merchant_id: merchant.id, sort: 'name' }),
  ])
  return (
    <>
      <PageHeader title={merchant.name} back={{ href: '/admin/merchants', label: t('menu.merchants') }} />
      <MerchantForm
        merchant={merchant}
        stores={owned && <StoreCard merchantId={merchant.id} stores={owned.stores} />}
      />
    </>
  )
}
