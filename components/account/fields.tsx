import { useTranslations } from 'next-intl'
import { PlainField } from '@/components/ui/plain-form'

export const FORM = 'flex flex-col gap-4'

export const QUIET_LINK =
  'self-center py-1 text-sm text-muted underline-offset-4 hover:text-ink hover:underline'

export function NewPasswordField({ name = 'new_password' }: { name?: string }) {
  const t = useTranslations()
  return (
    <PlainField
      name={name}
      type="password"
      label={t('account.new_password')}
      hint={t('common.password_hint')}
      autoComplete="new-password"
      minLength={8}
    />
  )
}

export function CurrentPasswordField({ label }: { label?: string }) {
  const t = useTranslations('account')
  return (
    <PlainField
      name="current_password"
      type="password"
      label={label ?? t('current_password')}
      autoComplete="current-password"
    />
  )
}

/** Takes a recovery code too, unless it is `fromApp` alone. */
export function CodeField({ fromApp, autoFocus }: { fromApp?: boolean; autoFocus?: boolean }) {
  const t = useTranslations('account.totp')
  return (
    <PlainField
      name="totp_code"
      label={t('code')}
      hint={fromApp ? undefined : t('code_hint')}
      inputMode={fromApp ? 'numeric' : undefined}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      autoFocus={autoFocus}
    />
  )
}

/** For the pages that are above every store. */
export function StoreCodeField() {
  return (
    <PlainField name="store_code" label={useTranslations('account')('store_code')} autoCapitalize="none" />
  )
}
