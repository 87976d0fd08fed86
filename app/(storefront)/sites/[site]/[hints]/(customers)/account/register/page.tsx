import { getTranslations } from 'next-intl/server'
import { FORM } from '@/components/account/fields'
import { ProviderButtons } from '@/components/account/sign-in-form'
import { PlainError, PlainField, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { legalLinks } from '@/lib/modules/contracts'
import { registerAndSignIn } from '@/lib/modules/customers/actions'
import { AccountEntry } from '@/lib/modules/customers/components/account-entry'
import { PlainCheckbox } from '@/lib/modules/customers/components/shop/plain-choices'
import { consentWording } from '@/lib/modules/customers/services/consent'
import { signIn } from '@/lib/next/account-actions'
import { titled } from '@/lib/next/page-text'
import { type PageProps, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('customers.shop.register.title')

export default async function RegisterPage({ searchParams }: PageProps) {
  const [{ ctx }, t, own] = await Promise.all([
    shop(),
    getTranslations('common'),
    getTranslations('customers.shop.register'),
  ])
  return (
    <AccountEntry kind="register" searchParams={searchParams}>
      {(returnTo) => (
        <>
          <PlainForm action={registerAndSignIn} hidden={{ returnTo }} className={FORM}>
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
            <PlainCheckbox name="accepts_marketing" label={consentWording(ctx)} />
            <PlainError shownAt={['email', 'password', 'first_name', 'last_name']} />
            <SubmitButton className="mt-1">{own('submit')}</SubmitButton>
            <StorefrontSlot slot={legalLinks} props={{}} />
          </PlainForm>
          <PlainForm action={signIn} hidden={{ returnTo }} className={`${FORM} not-has-[button]:hidden`}>
            <ProviderButtons />
            <PlainError />
          </PlainForm>
        </>
      )}
    </AccountEntry>
  )
}
