'use client'

import { useTranslations } from 'next-intl'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { settingField } from '@/components/shell/form/setting-field'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Notice } from '@/components/ui/notice'
import { resetSetting, updateSetting } from '../actions'
import type { InstallationSettingView } from '../shapes'

/** A secret is never shown, so it is replaced or removed in a step of its own. */
export function SecretSetting({ setting }: { setting: InstallationSettingView }) {
  const t = useTranslations('core.secret')
  const { key, label, hint, is_set, is_unreadable } = setting
  const verb = t(is_set ? 'replace' : 'set')

  // To the API, empty text removes a secret; here it is a slip.
  async function save({ value }: { value: string }) {
    if (value.trim()) return updateSetting({ key, value })
    const error = { error_code: 'VALIDATION_ERROR', status_code: 422, message: t('missing'), details: {} }
    return { ok: false as const, error: { ...error, fields: { value: t('missing') } } }
  }

  return (
    <fieldset
      aria-label={label}
      className="flex min-w-0 flex-wrap items-center justify-between gap-x-4 gap-y-2 text-sm"
    >
      <div className="min-w-0 flex-1 basis-64">
        <p className="flex flex-wrap items-center gap-2 font-medium">
          {label}
          <Badge tone={is_unreadable ? 'danger' : is_set ? 'success' : 'neutral'}>
            {t(is_unreadable ? 'unreadable' : is_set ? 'is_set' : 'not_set')}
          </Badge>
        </p>
        <p className="mt-0.5 text-[0.8125rem] text-muted">{hint}</p>
      </div>
      <div className="flex gap-2">
        <FormDialog
          trigger={<Button>{verb}</Button>}
          title={label}
          description={t('explanation')}
          items={[{ ...settingField(setting), name: 'value' }]}
          defaults={{ value: '' }}
          action={save}
          submitLabel={verb}
          success={t('saved')}
        />
        {is_set && (
          <FormDialog
            trigger={<Button className="text-danger">{t('remove')}</Button>}
            title={label}
            description={t('remove_warning', { label })}
            defaults={{ key }}
            action={resetSetting}
            submitLabel={t('remove')}
            success={t('removed')}
            destructive
          />
        )}
      </div>
      {is_unreadable && (
        <Notice tone="danger" className="basis-full">
          {t('unreadable_text')}
        </Notice>
      )}
    </fieldset>
  )
}
