import { ResetPasswordForm } from '@/components/account/link-forms'
import { LinkPage } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'
import type { PageProps } from '@/lib/next/read'

export const generateMetadata = titled('account.reset.title')

export default function ResetPasswordPage({ searchParams }: PageProps) {
  return (
    <LinkPage kind="reset">
      <ResetPasswordForm searchParams={searchParams} />
    </LinkPage>
  )
}
