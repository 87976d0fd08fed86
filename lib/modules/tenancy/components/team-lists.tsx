'use client'

import { KeyRound, Send, UserMinus, UserPlus, X } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import type { FormItem } from '@/components/shell/form/form-field'
import { NameCell, TableRows } from '@/components/shell/table/table-rows'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Time } from '@/components/ui/formatted'
import { Avatar } from '@/components/ui/thumbnail'
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/i18n/languages'
import { inviteStaff, removeMember, resendInvitation, revokeInvitation, setMemberRoles } from '../actions'
import type { InvitationView, MemberView, RoleView } from '../shapes/team'

type Held = MemberView['roles']

const namesOf = (held: Held) => held.map((role) => role.name).join(', ')

/** Nobody hands out, or takes away, a role that holds more than they have. */
function useGranting(roles: RoleView[]) {
  const [t, { can }] = [useTranslations('tenancy'), useDashboard()]
  const isBeyond = (role: RoleView) => !role.permissions.every(can)
  const field: FormItem = {
    name: 'role_ids',
    kind: 'checkboxes',
    label: t('menu.roles'),
    hint: t('roles.add_up'),
    options: roles.map((role) => ({
      value: role.id,
      label: role.name,
      detail: role.description,
      disabled: isBeyond(role),
    })),
  }
  const mayHandle = (held: Held) =>
    can('team.manage') && !roles.some((role) => isBeyond(role) && held.some(({ id }) => id === role.id))
  return { field, mayHandle }
}

export function InviteButton({ roles }: { roles: RoleView[] }) {
  const [t, language, { field, mayHandle }] = [useTranslations(), useLocale(), useGranting(roles)]
  if (!mayHandle([])) return null
  return (
    <FormDialog
      trigger={
        <Button variant="primary">
          <UserPlus />
          {t('tenancy.team.invite')}
        </Button>
      }
      title={t('tenancy.team.invite')}
      description={t('tenancy.team.invite_text')}
      submitLabel={t('tenancy.team.send')}
      success={t('tenancy.team.sent')}
      defaults={{ email: '', language, role_ids: [] as number[] }}
      action={inviteStaff}
      items={[
        { name: 'email', kind: 'email', label: t('common.email') },
        {
          name: 'language',
          kind: 'select',
          label: t('tenancy.team.language'),
          options: LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] })),
        },
        field,
      ]}
    />
  )
}

export function MemberList({
  members,
  roles,
  ownId,
}: {
  members: MemberView[]
  roles: RoleView[]
  ownId: number
}) {
  const [t, { field, mayHandle }] = [useTranslations('tenancy'), useGranting(roles)]
  const rolesOf = (member: MemberView) => (member.is_owner ? t('fields.owner') : namesOf(member.roles))

  const menuOf = ({ id, name, roles: held, is_owner }: MemberView) =>
    !is_owner &&
    id !== ownId &&
    mayHandle(held) && (
      <ActionMenu
        rowName={name}
        actions={[
          {
            label: t('team.change_roles'),
            icon: <KeyRound />,
            dialog: (onClose) => (
              <FormDialog
                title={name}
                submitLabel={t('team.change_roles')}
                success={t('steps.done')}
                defaults={{ id, role_ids: held.map((role) => role.id) }}
                action={setMemberRoles}
                items={[field]}
                onClose={onClose}
              />
            ),
          },
          {
            label: t('team.remove'),
            icon: <UserMinus />,
            destructive: true,
            dialog: (onClose) => (
              <FormDialog
                title={t('team.remove_title', { name })}
                description={t('team.remove_text')}
                submitLabel={t('team.remove')}
                destructive
                defaults={{ id }}
                action={removeMember}
                onClose={onClose}
              />
            ),
          },
        ]}
      />
    )

  return (
    <Card title={t('team.members')} flush>
      <TableRows
        rows={members}
        rowKey={(member) => member.id}
        columns={[
          {
            header: t('fields.name'),
            cell: ({ name, email }) => <NameCell lead={<Avatar name={name} />} name={name} detail={email} />,
          },
          {
            header: t('menu.roles'),
            cell: (member) =>
              member.is_active ? rolesOf(member) : <Badge tone="warning">{t('state.inactive')}</Badge>,
          },
          {
            header: t('users.last_login'),
            from: 'md',
            cell: (member) =>
              member.last_login_at ? <Time value={member.last_login_at} /> : t('users.never'),
          },
          { header: t('roles.actions'), alignEnd: true, cell: menuOf },
        ]}
      />
    </Card>
  )
}

export function InvitationList({ invitations, roles }: { invitations: InvitationView[]; roles: RoleView[] }) {
  const [t, { mayHandle }] = [useTranslations('tenancy'), useGranting(roles)]
  const menuOf = ({ id, email, roles: held }: InvitationView) =>
    mayHandle(held) && (
      <ActionMenu
        rowName={email}
        actions={[
          {
            label: t('team.resend'),
            icon: <Send />,
            run: () => resendInvitation({ id }),
            success: t('team.sent'),
          },
          {
            label: t('team.revoke'),
            icon: <X />,
            destructive: true,
            run: () => revokeInvitation({ id }),
            success: t('team.revoked'),
          },
        ]}
      />
    )
  return (
    <Card title={t('team.invitations')} flush>
      <TableRows
        rows={invitations}
        rowKey={(invitation) => invitation.id}
        columns={[
          {
            header: t('team.invited'),
            cell: ({ email, roles }) => <NameCell name={email} detail={namesOf(roles)} />,
          },
          {
            header: t('team.valid_until'),
            cell: ({ is_expired, expires_at }) =>
              is_expired ? <Badge tone="warning">{t('team.expired')}</Badge> : <Time value={expires_at} />,
          },
          { header: t('roles.actions'), alignEnd: true, cell: menuOf },
        ]}
      />
    </Card>
  )
}
