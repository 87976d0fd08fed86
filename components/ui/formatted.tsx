import { useLocale, useTimeZone } from 'next-intl'
import { useMemo } from 'react'
import { createFormats, DEFAULT_TIME_ZONE } from '@/lib/i18n/formats'

export function useFormats() {
  const [language, timeZone = DEFAULT_TIME_ZONE] = [useLocale(), useTimeZone()]
  return useMemo(() => createFormats(language, timeZone), [language, timeZone])
}

// Node and the browser ship different locale data, so these two may differ by a space or a comma.

export function Money({ amount, currency }: { amount: number; currency: string }) {
  return (
    <span suppressHydrationWarning className="whitespace-nowrap tabular-nums">
      {useFormats().money(amount, currency)}
    </span>
  )
}

/** In the store's time zone. */
export function Time({ value, withTime }: { value: string; withTime?: boolean }) {
  const formats = useFormats()
  return (
    <time suppressHydrationWarning dateTime={value} className="whitespace-nowrap tabular-nums">
      {withTime ? formats.dateTime(value) : formats.date(value)}
    </time>
  )
}
