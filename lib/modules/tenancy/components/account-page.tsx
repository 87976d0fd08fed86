import { getTranslations } from 'next-intl/server'
import { SecurityPanel } from '@/components/account/security-panel'
import { Columns, PageHeader } from '@/components/shell/page'
import { Tabs } from '@/components/shell/tabs'
import { accountOperation } from '@/lib/next/account-operations'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, signedInCall } from '@/lib/next/read'
import { getOwnMenu } from '../api/admin'
import type { UserView } from '../shapes/users'
import { MenuForm } from './menu-form'
import { ProfileForm } from './profile-form'

export const generateMetadata = titled('account.title')

/** A user's own page, on all three dashboards. */
export async function AccountPage({ searchParams }: PageProps) {
  const [call, t, query] = await Promise.all([signedInCall(), getTranslations(), searchParams])
  const user = (await read(accountOperation('me')(call), {})) as UserView
  const names = ['security', 'profile', ...(call.surface === 'admin' ? (['menu'] as const) : [])] as const
  const tab = names.find((name) => name === query.tab) ?? 'security'
  const labels = {
    security: t('account.security'),
    profile: t('tenancy.users.profile'),
    menu: t('tenancy.menus.own'),
  }
  return (
    <>
      <PageHeader title={t('account.title')} description={user.name} />
      <Tabs
        label={t('account.title')}
        tabs={names.map((name) => ({
          label: labels[name],
          href: call.href(`/account?tab=${name}`),
          isCurrent: name === tab,
        }))}
      />
      {tab === 'security' && (
        <Columns>
          <SecurityPanel searchParams={searchParams} />
        </Columns>
      )}
      {tab === 'profile' && <ProfileForm user={user} />}
      {tab === 'menu' && <MenuForm items={(await read(getOwnMenu, {})).items} />}
    </>
  )
}
