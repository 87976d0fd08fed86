'use client'

import { useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import { updateProfile } from '../actions'
import type { UserView } from '../shapes/users'
import { profileOf, useProfileFields, withPreference } from './profile-fields'

export function ProfileForm({ user }: { user: UserView }) {
  const [t, fields] = [useTranslations('tenancy'), useProfileFields()]
  return (
    <Form
      defaults={profileOf(user)}
      action={(values) => updateProfile(withPreference(values))}
      main={[{ title: t('users.profile'), items: fields.all }]}
    />
  )
}
