import { ForgotPasswordForm } from '@/components/account/link-forms'
import { LinkPage } from '@/lib/modules/customers/components/account-entry'
import { titled } from '@/lib/next/page-text'

export const generateMetadata = titled('account.forgot.title')

export default function ForgotPasswordPage() {
  return (
    <LinkPage kind="forgot">
      <ForgotPasswordForm />
    </LinkPage>
  )
}
