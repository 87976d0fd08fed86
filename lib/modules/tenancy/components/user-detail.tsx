'use client'

import { ShieldOff } from 'lucide-react'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useWatch } from 'react-hook-form'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FormField } from '@/components/shell/form/form-field'
import { TextLink } from '@/components/shell/text-link'
import { Button } from '@/components/ui/button'
import { Card, Facts } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import { resetUserTotp, setAdminAccess, setUserStatus, updateUser } from '../actions'
import type { RoleView } from '../shapes/team'
import type { UserDetail } from '../shapes/users'
import { profileOf, useProfileFields, withPreference } from './profile-fields'
import { useSteps } from './tenant-actions'

type Named = { id: number; name: string }

export interface AccessChoices {
  roles: RoleView[]
  platforms: Named[]
}

function useMayChange(user: UserDetail): boolean {
  const { can, permissions } = useDashboard()
  return can('users.manage') && !user.is_shared && (permissions === 'all' || !user.kinds.includes('admin'))
}

export function UserActions({ user }: { user: UserDetail }) {
  const [t, steps] = [useTranslations('tenancy'), useSteps('users', user)]
  if (!useMayChange(user)) return null
  const resetTotp = (onClose: () => void) => (
    <FormDialog
      title={t('users.reset_totp')}
      description={t('users.reset_totp_text', { name: user.name })}
      submitLabel={t('users.reset_totp')}
      success={t('steps.done')}
      destructive
      defaults={{ id: user.id }}
      action={resetUserTotp}
      onClose={onClose}
    />
  )
  return (
    <ActionMenu
      actions={[
        user.totp_enabled && { label: t('users.reset_totp'), icon: <ShieldOff />, dialog: resetTotp },
        steps.status(setUserStatus),
      ]}
    />
  )
}

/** A super admin has every platform, and someone with no role none. */
function PlatformsField({ roles, platforms }: AccessChoices) {
  const [t, chosen]: [ReturnType<typeof useTranslations<'tenancy'>>, number[]] = [
    useTranslations('tenancy'),
    useWatch({ name: 'role_ids' }),
  ]
  if (chosen.length === 0 || roles.some(({ id, preset }) => preset === 'super_admin' && chosen.includes(id)))
    return null
  return (
    <FormField
      name="platform_ids"
      kind="checkboxes"
      label={t('menu.platforms')}
      options={platforms.map(({ id, name }) => ({ value: id, label: name }))}
    />
  )
}

function AdminAccess({ user, choices }: { user: UserDetail; choices?: AccessChoices }) {
  const t = useTranslations()
  const [ids, names] = [
    (items: Named[]) => items.map(({ id }) => id),
    (items: Named[]) => items.map(({ name }) => name).join(', '),
  ]
  const edit = choices && (
    <FormDialog
      trigger={<Button size="small">{t('tenancy.users.change_access')}</Button>}
      title={t('tenancy.users.admin_access')}
      description={t('tenancy.users.admin_access_text', { name: user.name })}
      submitLabel={t('shell.form.save')}
      success={t('shell.form.saved')}
      defaults={{ id: user.id, role_ids: ids(user.admin_roles), platform_ids: ids(user.admin_platforms) }}
      action={setAdminAccess}
      items={[
        {
          name: 'role_ids',
          kind: 'checkboxes',
          label: t('tenancy.menu.roles'),
          options: choices.roles.map(({ id, name, description }) => ({
            value: id,
            label: name,
            detail: description,
          })),
        },
        <PlatformsField key="platforms" {...choices} />,
      ]}
    />
  )
  return (
    <Card title={t('tenancy.users.admin_access')} action={edit}>
      {user.admin_roles.length === 0 && <p className="text-sm text-muted">{t('tenancy.users.no_admin')}</p>}
      <Facts
        items={[
          [t('tenancy.menu.roles'), names(user.admin_roles)],
          [
            t('tenancy.menu.platforms'),
            user.is_super_admin ? t('tenancy.platforms.all') : names(user.admin_platforms),
          ],
        ]}
      />
    </Card>
  )
}

export function UserForm({
  user,
  choices,
  history,
}: {
  user: UserDetail
  choices?: AccessChoices
  history: ReactNode
}) {
  const [t, { href }, fields] = [useTranslations(), useDashboard(), useProfileFields()]
  const links = (kind: string, items: Named[]) =>
    items.length > 0 &&
    items.map(({ id, name }) => (
      <span key={id} className="block">
        <TextLink href={href(`/${kind}/${id}`)}>{name}</TextLink>
      </span>
    ))
  return (
    <Form
      defaults={profileOf(user)}
      action={(values) => updateUser({ ...withPreference(values), id: user.id })}
      readOnly={!useMayChange(user)}
      main={[{ title: t('tenancy.users.profile'), items: fields.all }]}
      belowMain={history}
      belowSide={
        <>
          <Card>
            <Facts
              items={[
                [
                  t('common.email'),
                  `${user.email}\n${t(user.email_verified ? 'account.email.verified' : 'account.email.unverified')}`,
                ],
                [t('account.totp.title'), t(user.totp_enabled ? 'account.totp.on' : 'account.totp.off')],
                [t('tenancy.users.owns'), links('merchants', user.merchants)],
                [t('tenancy.users.works_in'), links('stores', user.stores)],
                [
                  t('tenancy.users.last_login'),
                  user.last_login_at ? (
                    <Time key="login" value={user.last_login_at} withTime />
                  ) : (
                    t('tenancy.users.never')
                  ),
                ],
                [t('tenancy.fields.created'), <Time key="created" value={user.created_at} />],
              ]}
            />
          </Card>
          <AdminAccess user={user} choices={choices} />
        </>
      }
    />
  )
}
