import { z } from 'zod'
import type { Language } from '@/lib/i18n/languages'
import { translate } from '@/lib/i18n/translate'
import type { SettingSpec, SettingValue } from '@/lib/kernel/settings'
import { email } from './fields'

export const settingValue = () => z.union([z.boolean(), z.number(), z.string()])

export const settingShape = z.object({
  key: z.string(),
  label: z.string(),
  hint: z.string(),
  type: z.enum(['boolean', 'integer', 'text', 'email', 'url', 'secret']),
  value: settingValue().nullable().describe('Null for a secret'),
  default: settingValue(),
  is_set: z.boolean().describe('Whether a value is stored in place of the default'),
})

export type SettingView = z.output<typeof settingShape>

/** The values that a setting takes. */
export function settingSchema(spec: SettingSpec): z.ZodType<SettingValue> {
  const text = z.string().trim().max(2000)
  switch (spec.type) {
    case 'boolean':
      return z.boolean()
    case 'integer':
      return z.int().min(spec.min).max(spec.max)
    case 'email':
      return text.pipe(z.union([z.literal(''), email()], { error: 'email' }))
    case 'url':
      return text.regex(/^(https?:\/\/\S+)?$/i, { error: 'url' })
    default:
      return text
  }
}

export const presentSetting = (
  language: Language,
  module: string,
  spec: SettingSpec,
  stored: SettingValue | undefined,
): SettingView => ({
  key: spec.key,
  label: translate(language, `${module}.settings.${spec.key}.label`),
  hint: translate(language, `${module}.settings.${spec.key}.hint`),
  type: spec.type,
  value: spec.type === 'secret' ? null : (stored ?? spec.default),
  default: spec.default,
  is_set: stored !== undefined,
})
