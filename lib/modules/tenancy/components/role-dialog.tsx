'use client'

import { useTranslations } from 'next-intl'
import type { ComponentProps } from 'react'
import { useController } from 'react-hook-form'
import { Checkboxes } from '@/components/shell/form/checkboxes-field'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { FieldError } from '@/components/ui/field'
import type { ActionResult } from '@/lib/next/action-result'
import type { PermissionGroups } from '../shapes/team'

export interface RoleValues {
  name: string
  permissions: string[]
}

interface GridProps {
  groups: PermissionGroups
  mayGrant(code: string): boolean
}

export function PermissionGrid({
  groups,
  mayGrant,
  ...field
}: GridProps & Pick<ComponentProps<typeof Checkboxes>, 'value' | 'onChange'>) {
  return (
    <div className="gap-x-8 sm:columns-2">
      {groups.map(({ module, name, permissions }) => (
        <div key={module} className="break-inside-avoid pb-4">
          <Checkboxes
            {...field}
            label={name}
            options={permissions.map(({ code, label, hint }) => ({
              value: code,
              label,
              hint,
              disabled: !mayGrant(code),
            }))}
          />
        </div>
      ))}
    </div>
  )
}

function PermissionsField(props: GridProps) {
  const { field, fieldState } = useController({ name: 'permissions' })
  return (
    <div data-field="permissions" className="border-t pt-4">
      <PermissionGrid {...props} value={field.value} onChange={field.onChange} />
      {fieldState.error && <FieldError>{fieldState.error.message}</FieldError>}
    </div>
  )
}

interface RoleDialogProps
  extends GridProps,
    Pick<ComponentProps<typeof FormDialog>, 'title' | 'trigger' | 'onClose'> {
  defaults: RoleValues
  action(values: RoleValues): Promise<ActionResult<unknown>>
}

export function RoleDialog({ groups, mayGrant, ...dialog }: RoleDialogProps) {
  const t = useTranslations()
  return (
    <FormDialog
      {...dialog}
      wide
      submitLabel={t('tenancy.roles.save')}
      success={t('shell.form.saved')}
      items={[
        { name: 'name', label: t('tenancy.fields.name') },
        <PermissionsField key="permissions" {...{ groups, mayGrant }} />,
      ]}
    />
  )
}
