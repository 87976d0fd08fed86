'use client'

import { useTranslations } from 'next-intl'
import { Form } from '@/components/shell/form/form'
import type { FormItem } from '@/components/shell/form/form-field'
import { settingField } from '@/components/shell/form/setting-field'
import { SETTING_CATEGORIES } from '@/lib/kernel/settings'
import { updateSettings } from '../actions'
import { maintenanceMessage, staffNotice } from '../settings'
import type { InstallationSettingView } from '../shapes'
import { SecretSetting } from './secret-setting'

const PARAGRAPHS: string[] = [maintenanceMessage.key, staffNotice.key]

function itemOf(setting: InstallationSettingView): FormItem {
  if (setting.type === 'secret') return <SecretSetting key={setting.key} setting={setting} />
  const field = { ...settingField(setting), optional: setting.default === '' }
  return PARAGRAPHS.includes(setting.key) ? { ...field, kind: 'textarea' } : field
}

export function SettingsForm({ settings }: { settings: InstallationSettingView[] }) {
  const t = useTranslations('core.categories')
  const stored = Object.fromEntries(
    settings.filter(({ type }) => type !== 'secret').map(({ key, value }) => [key, value]),
  )
  // Only what was edited is sent, so a tab left open does not undo what another admin has changed since.
  const save = (values: { settings: typeof stored }) =>
    updateSettings({
      settings: Object.fromEntries(
        Object.entries(values.settings).filter(([key, value]) => value !== stored[key]),
      ),
    })

  return (
    <Form
      defaults={{ settings: stored }}
      action={save}
      main={SETTING_CATEGORIES.map((category) => {
        const items = settings.filter((setting) => setting.category === category).map(itemOf)
        return items.length > 0 && { title: t(category), items }
      })}
    />
  )
}
