import { getTranslations } from 'next-intl/server'
import { PageHeader } from '@/components/shell/page'
import { signedInUser } from '@/lib/kernel/actors'
import { adminHistory } from '@/lib/modules/contracts'
import { getUser, listAdminRoles, listOwnPlatforms } from '@/lib/modules/tenancy/api/admin'
import { StateBadges } from '@/lib/modules/tenancy/components/state-badges'
import { UserActions, UserForm } from '@/lib/modules/tenancy/components/user-detail'
import { DashboardSlot } from '@/lib/next/dashboard-slot'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readIfAllowed, signedInCall } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.users.profile')

export default async function UserPage({ params }: PageProps<'id'>) {
  const user = await read(getUser, { id: Number((await params).id) })
  const [{ ctx }, t, all, { platforms }] = await Promise.all([
    signedInCall(),
    getTranslations('tenancy'),
    readIfAllowed(listAdminRoles, {}),
    read(listOwnPlatforms, {}),
  ])
  return (
    <>
      <PageHeader
        title={user.name}
        badges={<StateBadges {...user} />}
        back={{ href: '/admin/users', label: t('menu.users') }}
      >
        {user.id !== signedInUser(ctx).id && <UserActions user={user} />}
      </PageHeader>
      <UserForm
        user={user}
        choices={all && { roles: all.roles, platforms }}
        history={<DashboardSlot slot={adminHistory} props={{ userId: user.id }} />}
      />
    </>
  )
}
