'use client'

import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { useDashboard } from '@/components/shell/dashboard-context'
import { Form } from '@/components/shell/form/form'
import { updateStoreTheme } from '../actions'
import { type Preset, ThemeSketch } from './theme-sketch'

function PresetField({ presets }: { presets: readonly Preset[] }) {
  const [t, { field }] = [useTranslations('cms.theme'), useController({ name: 'preset' })]
  return (
    <div className="grid gap-3 @lg:grid-cols-3">
      {presets.map((preset) => (
        <label
          key={preset}
          className="cursor-pointer rounded-card border p-3 text-sm outline-accent has-checked:outline-2"
        >
          <ThemeSketch preset={preset} />
          <span className="mt-3 flex items-center gap-2 font-medium">
            <input
              type="radio"
              name="preset"
              checked={field.value === preset}
              onChange={() => field.onChange(preset)}
            />
            {t(`${preset}.name`)}
          </span>
          <span className="mt-0.5 block text-[0.8125rem] text-muted">{t(`${preset}.text`)}</span>
        </label>
      ))}
    </div>
  )
}

export function ThemeForm({
  id,
  preset,
  presets,
}: {
  id: number
  preset: Preset
  presets: readonly Preset[]
}) {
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
          items: [<PresetField key="preset" presets={presets} />],
        },
      ]}
    />
  )
}
