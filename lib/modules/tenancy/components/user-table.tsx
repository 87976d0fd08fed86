'use client'

import { Plus, Users } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { type ReactNode, useState } from 'react'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { PageHeader } from '@/components/shell/page'
import { DataTable } from '@/components/shell/table/data-table'
import { NameCell } from '@/components/shell/table/table-rows'
import type { ListReply } from '@/components/shell/table/table-types'
import { Button, ButtonLink } from '@/components/ui/button'
import { CopyValue } from '@/components/ui/copy-value'
import { Dialog } from '@/components/ui/dialog'
import { Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import { createUser } from '../actions'
import type { ListedUser } from '../shapes/users'
import { useProfileFields } from './profile-fields'
import { StateBadges, useStateFilters } from './state-badges'

function NewUserButton() {
  const [t, { href }, fields] = [useTranslations(), useDashboard(), useProfileFields()]
  const [created, setCreated] = useState<ListedUser & { temporary_password: string }>()
  return (
    <>
      <FormDialog
        trigger={
          <Button variant="primary">
            <Plus />
            {t('tenancy.users.new')}
          </Button>
        }
        title={t('tenancy.users.new')}
        description={t('tenancy.users.new_text')}
        submitLabel={t('tenancy.users.create')}
        defaults={{ email: '' }}
        action={createUser}
        onSaved={setCreated}
        items={[{ name: 'email', kind: 'email', label: t('common.email') }, ...fields.names]}
      />
      {created && (
        <Dialog
          open
          onOpenChange={() => setCreated(undefined)}
          title={t('tenancy.merchants.created', { name: created.name })}
          description={t('tenancy.users.pass_on')}
        >
          <div className="flex flex-col gap-2">
            <CopyValue label={t('common.email')} value={created.email} />
            <CopyValue label={t('tenancy.password.temporary')} value={created.temporary_password} />
            <ButtonLink href={href(`/users/${created.id}`)} variant="primary" className="mt-3 self-end">
              {t('tenancy.users.view')}
            </ButtonLink>
          </div>
        </Dialog>
      )}
    </>
  )
}

export function UserTable({
  initial,
  totals,
}: {
  initial: ListReply<'users', ListedUser>
  totals: ReactNode
}) {
  const [t, { href, can }, filters] = [useTranslations('tenancy'), useDashboard(), useStateFilters()]
  const kinds = (['admin', 'owner', 'staff'] as const).map((value) => ({
    value,
    label: t(`users.kinds.${value}`),
  }))
  const placeOf = (user: ListedUser) =>
    user.kinds.map((kind) =>
      kind === 'admin' && user.is_super_admin ? t('presets.super_admin.name') : t(`users.kinds.${kind}`),
    )
  return (
    <>
      <PageHeader title={t('menu.users')}>{can('users.manage') && <NewUserButton />}</PageHeader>
      {totals}
      <DataTable
        path="/users"
        items="users"
        initial={initial}
        defaultSort="-created_at"
        searchLabel={t('users.search')}
        filters={[{ name: 'kind', label: t('users.any_kind'), options: kinds }, filters.active]}
        rowKey={(user) => user.id}
        rowHref={(user) => href(`/users/${user.id}`)}
        empty={{ icon: <Users />, title: t('users.empty') }}
        columns={[
          {
            header: t('fields.name'),
            sort: 'name',
            cell: ({ name, email }) => <NameCell lead={<Avatar name={name} />} name={name} detail={email} />,
          },
          { header: t('users.kind'), from: 'sm', cell: (user) => placeOf(user).join(', ') || '–' },
          { header: t('fields.status'), cell: (user) => <StateBadges {...user} /> },
          {
            header: t('users.last_login'),
            from: 'md',
            sort: 'last_login_at',
            cell: (user) => (user.last_login_at ? <Time value={user.last_login_at} /> : t('users.never')),
          },
          {
            header: t('fields.created'),
            from: 'xl',
            sort: 'created_at',
            cell: (user) => <Time value={user.created_at} />,
          },
        ]}
      />
    </>
  )
}
