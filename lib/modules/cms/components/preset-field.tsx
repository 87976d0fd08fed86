'use client'

import { useTranslations } from 'next-intl'
import { useController } from 'react-hook-form'
import { PRESETS } from '../theme/presets'
import { ThemeSketch } from './theme-sketch'

export function PresetField() {
  const [t, { field }] = [useTranslations('cms.theme'), useController({ name: 'preset' })]
  return (
    <div role="radiogroup" aria-label={t('preset')} className="grid gap-3 @lg:grid-cols-3">
      {PRESETS.map((preset) => (
        <label
          key={preset}
          className="grid cursor-pointer grid-cols-[6.5rem_1fr] items-center gap-3 rounded-card border p-3 text-sm outline-accent has-checked:outline-2 @lg:grid-cols-1"
        >
          <ThemeSketch preset={preset} />
          <span>
            <span className="flex items-center gap-2 font-medium">
              <input
                type="radio"
                name="preset"
                checked={field.value === preset}
                onChange={() => field.onChange(preset)}
              />
              {t(`${preset}.name`)}
            </span>
            <span className="mt-0.5 block text-[0.8125rem] text-muted">{t(`${preset}.text`)}</span>
          </span>
        </label>
      ))}
    </div>
  )
}
