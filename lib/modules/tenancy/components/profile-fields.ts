import { useTranslations } from 'next-intl'
import type { FormItem } from '@/components/shell/form/form-field'
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/i18n/languages'
import type { UserView } from '../shapes/users'

export function useProfileFields() {
  const t = useTranslations()
  const names: FormItem[] = [
    { name: 'first_name', label: t('common.first_name'), half: true, optional: true },
    { name: 'last_name', label: t('common.last_name'), half: true, optional: true },
  ]
  const languages = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))
  const all: FormItem[] = [
    ...names,
    {
      name: 'username',
      label: t('tenancy.fields.username'),
      hint: t('tenancy.fields.username_hint'),
      half: true,
    },
    {
      name: 'preferred_language',
      kind: 'select',
      label: t('common.language'),
      hint: t('tenancy.fields.language_hint'),
      options: [{ value: '', label: t('tenancy.fields.no_preference') }, ...languages],
      half: true,
    },
  ]
  return { names, all }
}

export const profileOf = ({ first_name, last_name, username, preferred_language }: UserView) => ({
  first_name,
  last_name,
  username,
  preferred_language,
})

/** A list's empty choice stands for no preference. */
export const withPreference = (values: ReturnType<typeof profileOf>) => ({
  ...values,
  preferred_language: values.preferred_language || null,
})
