import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage, TEXT_LINK } from '@/components/storefront/shop-page'
import { PlainError, PlainForm, SubmitButton } from '@/components/ui/plain-form'
import { isSignedIn } from '@/lib/kernel/actors'
import type { FormAction } from '@/lib/next/action-result'
import { currentCall } from '@/lib/next/current-call'
import { type SearchParams, shop } from '@/lib/next/read'
import { safeReturnPath } from '@/lib/routing/links'
import { login, registerAndSignIn } from '../actions'

interface AccountEntryProps {
  kind: 'login' | 'register'
  searchParams: SearchParams
  /** The fields. */
  children: ReactNode
}

/** The sign-in and registration pages, each of which leads to the other and then back to where the shopper was. */
export async function AccountEntry({ kind, searchParams, children }: AccountEntryProps) {
  const [{ href }, { ctx }, t] = await Promise.all([
    shop(),
    currentCall(),
    getTranslations(`customers.shop.${kind}`),
  ])
  const returnTo = safeReturnPath((await searchParams).returnTo, href('/'), href('/account'))
  if (isSignedIn(ctx.actor)) redirect(returnTo)
  const other = `/account/${kind === 'login' ? 'register' : 'login'}?returnTo=${encodeURIComponent(returnTo)}`
  return (
    <ShopPage title={t('title')} text={t('text')} width="narrow">
      <PlainForm
        action={(kind === 'login' ? login : registerAndSignIn) as FormAction}
        hidden={{ returnTo }}
        className="flex flex-col gap-5"
      >
        {children}
        <PlainError shownAt={['email', 'password', 'first_name', 'last_name']} />
        <SubmitButton>{t('submit')}</SubmitButton>
        <ShopLink to={other} className={`${TEXT_LINK} self-center py-1 text-center text-sm`}>
          {t('other')}
        </ShopLink>
      </PlainForm>
    </ShopPage>
  )
}
