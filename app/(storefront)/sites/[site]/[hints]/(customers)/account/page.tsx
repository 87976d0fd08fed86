import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { accountSections } from '@/lib/modules/contracts'
import { logout } from '@/lib/modules/customers/actions'
import { signIn } from '@/lib/modules/customers/api/storefront'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.shop.account')

export default async function AccountPage() {
  const { href } = await shop()
  const [customer, t] = await Promise.all([read(signIn.me, {}), getTranslations()])
  const signOut = (
    <PlainForm action={logout} className="flex flex-wrap gap-2">
      <a href={href('/account/security')} className={buttonClasses({ variant: 'ghost' })}>
        {t('account.security')}
      </a>
      <SubmitButton variant="secondary" size="wide">
        {t('common.sign_out')}
      </SubmitButton>
      <PlainError className="mt-2" />
    </PlainForm>
  )
  return (
    <ShopPage
      title={t('customers.shop.hello', { name: customer.first_name })}
      text={customer.email}
      aside={signOut}
      width="medium"
    >
      <StorefrontSlot slot={accountSections} props={{}} />
    </ShopPage>
  )
}
