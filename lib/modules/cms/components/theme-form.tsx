'use client'

import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { updateStoreTheme } from '../actions'
import type { Preset } from '../theme/presets'
import { PresetField } from './preset-field'

export function ThemeForm({ id, preset }: { id: number; preset: Preset }) {
  const t = useTranslations('cms.theme')
  return (
    <Form
      defaults={{ id, preset }}
      action={updateStoreTheme}
      readOnly={!useDashboard().can('stores.manage')}
      main={[
        {
          title: t('title'),
          description: t('text'),
          items: [<PresetField key="preset" />],
        },
      ]}
    />
  )
}
