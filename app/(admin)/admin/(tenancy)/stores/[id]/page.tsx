import { getLocale, getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { adminHistory, adminStorePanels } from '@/lib/modules/contracts'
import { getStore } from '@/lib/modules/tenancy/api/admin'
import { StateBadges } from '@/lib/modules/tenancy/components/state-badges'
import { storeChoices } from '@/lib/modules/tenancy/components/store-choices'
import { StoreForm } from '@/lib/modules/tenancy/components/store-forms'
import { StoreActions } from '@/lib/modules/tenancy/components/tenant-actions'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.stores.details')

export default async function StorePage({ params }: PageProps<'id'>) {
  const [store, t] = await Promise.all([
    read(getStore, { id: Number((await params).id) }),
    getTranslations('tenancy'),
  ])
  return (
    <>
      <PageHeader
        title={store.name}
        back={{ href: '/admin/stores', label: t('menu.stores') }}
        badges={<StateBadges {...store} />}
      >
        <StoreActions store={store} />
      </PageHeader>
      <StoreForm
        store={store}
        choices={storeChoices(await getLocale())}
        panels={<DashboardSlot slot={adminStorePanels} props={{ storeId: store.id }} />}
        history={<DashboardSlot slot={adminHistory} props={{ storeId: store.id }} />}
      />
    </>
  )
}
