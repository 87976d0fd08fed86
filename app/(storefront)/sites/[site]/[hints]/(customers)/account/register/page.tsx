import { useTranslations } from 'next-intl'
import { PlainField } from '@/components/ui/plain-form'
import { AccountEntry } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('customers.shop.register.title')

export default function RegisterPage({ searchParams }: PageProps) {
  const t = useTranslations('common')
  return (
    <AccountEntry kind="register" searchParams={searchParams}>
      <div className="grid grid-cols-2 gap-4">
        <PlainField name="first_name" label={t('first_name')} autoComplete="given-name" />
        <PlainField name="last_name" label={t('last_name')} autoComplete="family-name" />
      </div>
      <PlainField name="email" type="email" label={t('email')} autoComplete="email" />
      <PlainField
        name="password"
        type="password"
        label={t('password')}
        hint={t('password_hint')}
        autoComplete="new-password"
        minLength={8}
      />
    </AccountEntry>
  )
}
