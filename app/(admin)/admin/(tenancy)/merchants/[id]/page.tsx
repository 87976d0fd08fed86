import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { adminHistory } from '@/lib/modules/contracts'
import { getMerchant, listStores } from '@/lib/modules/tenancy/api/admin'
import { MerchantForm } from '@/lib/modules/tenancy/components/merchant-form'
import { StateBadges } from '@/lib/modules/tenancy/components/state-badges'
import { StoreCard } from '@/lib/modules/tenancy/components/store-table'
import { MerchantActions } from '@/lib/modules/tenancy/components/tenant-actions'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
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
      <PageHeader
        title={merchant.name}
        back={{ href: '/admin/merchants', label: t('menu.merchants') }}
        badges={<StateBadges {...merchant} />}
      >
        <MerchantActions merchant={merchant} />
      </PageHeader>
      <MerchantForm merchant={merchant}>
        {owned && <StoreCard merchantId={merchant.id} stores={owned.stores} />}
        <DashboardSlot slot={adminHistory} props={{ merchantId: merchant.id }} />
      </MerchantForm>
    </>
  )
}
