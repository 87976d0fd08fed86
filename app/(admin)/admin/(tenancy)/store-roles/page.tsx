import { KeyRound } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { CARD } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { getMerchant, getStore, listStorePermissions, listStoreRoles } from '@/lib/modules/tenancy/api/admin'
import { RoleList } from '@/lib/modules/tenancy/components/role-list'
import { StoreChooser } from '@/lib/modules/tenancy/components/store-chooser'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, requireAccess } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.store_roles')

async function RolesOf({ id: store_id, name }: { id: number; name: string }) {
  const [{ roles }, { groups }] = await Promise.all([
    read(listStoreRoles, { store_id }),
    read(listStorePermissions, { store_id }),
  ])
  return <RoleList title={name} roles={roles} groups={groups} storeId={store_id} />
}

export default async function StoreRolesPage({ searchParams }: PageProps) {
  const [t, query] = await Promise.all([
    getTranslations('tenancy'),
    searchParams,
    requireAccess(listStoreRoles),
  ])
  const store = query.store ? await read(getStore, { id: Number(query.store) }) : undefined
  const merchant = store
    ? { id: store.merchant_id, name: store.merchant_name }
    : query.merchant
      ? await read(getMerchant, { id: Number(query.merchant) })
      : undefined
  const [chosenMerchant, chosenStore] = [merchant, store].map(
    (item) => item && { id: item.id, label: item.name },
  )
  return (
    <>
      <PageHeader title={t('menu.store_roles')} description={t('roles.store_intro')} />
      <StoreChooser merchant={chosenMerchant} store={chosenStore} />
      {store ? (
        <RolesOf {...store} />
      ) : (
        <div className={CARD}>
          <EmptyState
            icon={<KeyRound />}
            title={t(merchant ? 'roles.choose_store' : 'roles.choose_merchant')}
          />
        </div>
      )}
    </>
  )
}
