import type { SettingView } from '@/lib/operations/setting-fields'
import type { FieldSpec } from './form-field'

const KINDS = {
  boolean: 'switch',
  integer: 'integer',
  text: 'text',
  email: 'email',
  url: 'url',
  secret: 'password',
} as const

/** A setting as a form's field, named `settings.{key}`. */
export const settingField = ({ key, label, hint, type }: SettingView): FieldSpec => ({
  name: `settings.${key}`,
  kind: KINDS[type],
  label,
  hint,
})
