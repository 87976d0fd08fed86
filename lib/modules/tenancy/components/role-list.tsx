'use client'

import { Copy, Eye, Pencil, Plus, Trash2 } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { ActionMenu } from '@/components/shell/action-menu'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { TableRows } from '@/components/shell/table/table-rows'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Dialog } from '@/components/ui/dialog'
import * as actions from '../actions'
import type { PermissionGroups, RoleView } from '../shapes/team'
import { PermissionGrid, RoleDialog, type RoleValues } from './role-dialog'

interface RoleListProps {
  title: string
  roles: RoleView[]
  groups: PermissionGroups
  /** In the admin area: the store whose roles these are. Without it they are the admins'. */
  storeId?: number
}

function useRoleActions(store_id?: number) {
  const { surface, can } = useDashboard()
  const anything = () => true
  if (surface === 'store') {
    const { createRole: create, updateRole: update, deleteRole: remove } = actions
    return { create, update, remove, mayChange: can('roles.manage'), mayGrant: can, minimum: [] }
  }
  if (!store_id) {
    const { createAdminRole: create, updateAdminRole: update, deleteAdminRole: remove } = actions
    return { create, update, remove, mayChange: true, mayGrant: anything, minimum: ['admin:access'] }
  }
  return {
    create: (role: RoleValues) => actions.createStoreRole({ ...role, store_id }),
    update: (role: RoleValues & { id: number }) => actions.updateStoreRole({ ...role, store_id }),
    remove: ({ id }: { id: number }) => actions.deleteStoreRole({ id, store_id }),
    mayChange: can('store_roles.manage'),
    mayGrant: anything,
    minimum: [],
  }
}

/** A store's roles, for its team or an admin, or the admins' own. */
export function RoleList({ title, roles, groups, storeId }: RoleListProps) {
  const t = useTranslations('tenancy')
  const { create, update, remove, mayChange, mayGrant, minimum } = useRoleActions(storeId)
  const grid = { groups, mayGrant }
  const shown = groups.flatMap((group) => group.permissions)
  const labelsOf = (role: RoleView) =>
    shown.filter(({ code }) => role.permissions.includes(code)).map(({ label }) => label)

  function menuOf(role: RoleView) {
    const { id, name, permissions } = role
    const mayHandle = mayChange && permissions.every(mayGrant)
    const mayEdit = mayHandle && !role.preset
    return (
      <ActionMenu
        rowName={name}
        actions={[
          mayEdit
            ? {
                label: t('roles.edit'),
                icon: <Pencil />,
                dialog: (onClose) => (
                  <RoleDialog
                    {...grid}
                    title={name}
                    defaults={{ name, permissions }}
                    action={(values) => update({ ...values, id })}
                    onClose={onClose}
                  />
                ),
              }
            : {
                label: t('roles.see'),
                icon: <Eye />,
                dialog: (onClose) => (
                  <Dialog
                    open
                    wide
                    title={name}
                    description={role.description ?? undefined}
                    onOpenChange={onClose}
                  >
                    <PermissionGrid
                      groups={groups}
                      mayGrant={() => false}
                      value={permissions}
                      onChange={() => {}}
                    />
                  </Dialog>
                ),
              },
          mayHandle && {
            label: t('roles.duplicate'),
            icon: <Copy />,
            dialog: (onClose) => (
              <RoleDialog
                {...grid}
                title={t('roles.new')}
                defaults={{ name: t('roles.copy_of', { name }), permissions }}
                action={create}
                onClose={onClose}
              />
            ),
          },
          mayEdit && {
            label: t('steps.delete'),
            icon: <Trash2 />,
            destructive: true,
            dialog: (onClose) => (
              <FormDialog
                title={t('steps.delete_title', { name })}
                description={t('roles.delete_text')}
                submitLabel={t('steps.delete')}
                destructive
                defaults={{ id }}
                action={remove}
                onClose={onClose}
              />
            ),
          },
        ]}
      />
    )
  }

  const add = mayChange && (
    <RoleDialog
      {...grid}
      trigger={
        <Button variant="primary">
          <Plus />
          {t('roles.new')}
        </Button>
      }
      title={t('roles.new')}
      defaults={{ name: '', permissions: minimum }}
      action={create}
    />
  )
  return (
    <Card title={title} description={t('roles.add_up')} action={add} flush>
      <TableRows
        rows={roles}
        rowKey={(role) => role.id}
        columns={[
          {
            header: t('fields.name'),
            cell: (role) => (
              <>
                <p className="flex flex-wrap items-center gap-x-2 font-medium wrap-anywhere">
                  {role.name}
                  {role.preset && <Badge>{t('roles.preset')}</Badge>}
                </p>
                <p className="line-clamp-2 text-[0.8125rem] text-muted">
                  {role.description ?? labelsOf(role).join(' · ')}
                </p>
              </>
            ),
          },
          {
            header: t('roles.permissions'),
            from: 'sm',
            alignEnd: true,
            cell: (role) => `${labelsOf(role).length} / ${shown.length}`,
          },
          { header: t('roles.people'), from: 'sm', alignEnd: true, cell: (role) => role.member_count },
          { header: t('roles.actions'), alignEnd: true, cell: menuOf },
        ]}
      />
    </Card>
  )
}
