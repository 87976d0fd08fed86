import { SignInForm } from '@/components/account/sign-in-form'
import { AccountEntry } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('customers.shop.login.title')

export default function LoginPage({ searchParams }: PageProps) {
  return (
    <AccountEntry kind="login" searchParams={searchParams}>
      {(returnTo) => <SignInForm searchParams={searchParams} returnTo={returnTo} />}
    </AccountEntry>
  )
}
