import { useTranslations } from 'next-intl'
import { PlainField } from '@/components/ui/plain-form'
import { AccountEntry } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('customers.shop.login.title')

export default function LoginPage({ searchParams }: PageProps) {
  const t = useTranslations('common')
  return (
    <AccountEntry kind="login" searchParams={searchParams}>
      <PlainField name="email_or_username" type="email" label={t('email')} autoComplete="username" />
      <PlainField name="password" type="password" label={t('password')} autoComplete="current-password" />
    </AccountEntry>
  )
}
