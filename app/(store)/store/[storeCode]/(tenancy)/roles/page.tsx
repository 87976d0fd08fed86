import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { listPermissions, listRoles } from '@/lib/modules/tenancy/api/store'
import { RoleList } from '@/lib/modules/tenancy/components/role-list'
import { titled } from '@/lib/next/page-text'
import { read, signedInStore } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.roles')

export default async function RolesPage() {
  const [{ roles }, { groups }, t, { ctx }] = await Promise.all([
    read(listRoles, {}),
    read(listPermissions, {}),
    getTranslations('tenancy'),
    signedInStore(),
  ])
  return (
    <>
      <PageHeader title={t('menu.roles')} description={t('roles.store_intro')} />
      <RoleList title={ctx.store.name} roles={roles} groups={groups} />
    </>
  )
}
