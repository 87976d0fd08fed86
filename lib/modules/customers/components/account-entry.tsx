import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import type { ReactNode } from 'react'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage, TEXT_LINK } from '@/components/storefront/shop-page'
import { isSignedIn } from '@/lib/kernel/actors'
import { currentCall } from '@/lib/next/current-call'
import { type SearchParams, shop } from '@/lib/next/read'
import { safeReturnPath } from '@/lib/routing/links'

interface AccountEntryProps {
  kind: 'login' | 'register'
  searchParams: SearchParams
  /** The form. */
  children(returnTo: string): ReactNode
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
      <div className="flex flex-col gap-5">
        {children(returnTo)}
        <ShopLink to={other} className={`${TEXT_LINK} self-center py-1 text-center text-sm`}>
          {t('other')}
        </ShopLink>
      </div>
    </ShopPage>
  )
}

/** A page around one of the forms that ask for, or are opened by, a mailed link. */
export async function LinkPage({
  kind,
  children,
}: {
  kind: 'forgot' | 'reset' | 'verify'
  children: ReactNode
}) {
  const [t] = await Promise.all([getTranslations(`account.${kind}`), shop()])
  return (
    <ShopPage title={t('title')} text={t('text')} width="narrow">
      {children}
    </ShopPage>
  )
}
