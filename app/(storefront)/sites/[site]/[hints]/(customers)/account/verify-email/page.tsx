import { VerifyEmailForm } from '@/components/account/link-forms'
import { LinkPage } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('account.verify.title')

export default function VerifyEmailPage({ searchParams }: PageProps) {
  return (
    <LinkPage kind="verify">
      <VerifyEmailForm searchParams={searchParams} />
    </LinkPage>
  )
}
