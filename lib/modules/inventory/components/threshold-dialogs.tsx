'use client'

import { BellRing } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { useDashboard } from '@/components/shell/dashboard-context'
import { FormDialog } from '@/components/shell/form/form-dialog'
import { Button } from '@/components/ui/button'
import { setStockThreshold, updateStockSettings } from '../actions'
import type { ItemStockView } from '../shapes'
import { targetOf } from './stock-dialogs'

export function ThresholdDialog({ item, onClose }: { item: ItemStockView; onClose(): void }) {
  const [t, form] = [useTranslations('inventory'), useTranslations('shell.form')]
  return (
    <FormDialog
      onClose={onClose}
      title={t('set_threshold')}
      description={item.label}
      submitLabel={form('save')}
      success={t('threshold_saved')}
      defaults={{
        ...targetOf(item),
        low_stock_threshold: item.has_own_threshold ? item.low_stock_threshold : null,
      }}
      action={setStockThreshold}
      items={[
        {
          name: 'low_stock_threshold',
          kind: 'integer',
          label: t('threshold'),
          hint: t('threshold_hint'),
          optional: true,
        },
      ]}
    />
  )
}

export function DefaultThreshold({ settings }: { settings: { low_stock_threshold: number } }) {
  const [t, form] = [useTranslations('inventory'), useTranslations('shell.form')]
  if (!useDashboard().can('inventory.manage')) return null
  return (
    <FormDialog
      trigger={
        <Button size="small">
          <BellRing />
          {t('default_threshold_is', { count: settings.low_stock_threshold })}
        </Button>
      }
      title={t('default_threshold')}
      description={t('default_threshold_text')}
      submitLabel={form('save')}
      success={t('threshold_saved')}
      defaults={settings}
      action={updateStockSettings}
      items={[{ name: 'low_stock_threshold', kind: 'integer', label: t('threshold') }]}
    />
  )
}
