import { useTranslations } from 'next-intl'
import type { FormItem } from '@/components/shell/form/form-field'

export interface PlatformChoice {
  options: { value: string; label: string }[]
  selected: number
}

/** From an admin's own platforms. With none selected, the first is the main one. */
export const platformChoice = (
  own: { platforms: { id: number; name: string }[]; platform_id: number | null },
  preferred?: number | null,
): PlatformChoice => ({
  options: own.platforms.map(({ id, name }) => ({ value: String(id), label: name })),
  selected:
    own.platforms.find(({ id }) => id === preferred)?.id ?? own.platform_id ?? own.platforms[0]?.id ?? 0,
})

/** Only where there is something to choose. */
export function usePlatformField(choice?: PlatformChoice): FormItem {
  const label = useTranslations('tenancy')('fields.platform')
  return (
    choice &&
    choice.options.length > 1 && { name: 'platform_id', kind: 'select', label, options: choice.options }
  )
}
