import { getTranslations } from 'next-intl/server'
import { Totals } from '@/components/shell/totals'
import { getUserStats, listUsers } from '@/lib/modules/tenancy/api/admin'
import { UserTable } from '@/lib/modules/tenancy/components/user-table'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, readList } from '@/lib/next/read'

export const generateMetadata = titled('tenancy.menu.users')

export default async function UsersPage({ searchParams }: PageProps) {
  const [initial, stats, t] = await Promise.all([
    readList(listUsers, searchParams),
    read(getUserStats, {}),
    getTranslations('tenancy'),
  ])
  const totals = (
    <Totals
      items={[
        [t('state.total'), stats.total_users],
        [t('state.active'), stats.active_users],
        [t('users.stats.admins'), stats.admin_users],
        [t('users.stats.owners'), stats.owner_users],
        [t('users.kinds.staff'), stats.staff_users],
        [t('users.stats.new'), stats.new_users],
      ]}
    />
  )
  return <UserTable initial={initial} totals={totals} />
}
