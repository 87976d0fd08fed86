import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { ButtonLink } from '@/components/ui/button'
import { listAdminPermissions, listAdminRoles } from '@/lib/modules/tenancy/api/admin'
import { RoleList } from '@/lib/modules/tenancy/components/role-list'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.admin_roles')

export default async function AdminRolesPage() {
  const [{ roles }, { groups }, t] = await Promise.all([
    read(listAdminRoles, {}),
    read(listAdminPermissions, {}),
    getTranslations('tenancy'),
  ])
  return (
    <>
      <PageHeader title={t('menu.admin_roles')} description={t('roles.admin_intro')}>
        <ButtonLink href="/admin/users?kind=admin">{t('roles.see_admins')}</ButtonLink>
      </PageHeader>
      <RoleList title={t('menu.roles')} roles={roles} groups={groups} />
    </>
  )
}
