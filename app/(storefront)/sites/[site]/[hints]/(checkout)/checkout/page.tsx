import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { countryOptions } from '@/lib/i18n/countries'
import type { StoreContext } from '@/lib/kernel/context'
import { isAppError } from '@/lib/kernel/errors'
import { getQuote, getUnpaidOrder } from '@/lib/modules/checkout/api/storefront'
import { CheckoutForm } from '@/lib/modules/checkout/components/checkout-form'
import { legalLinks } from '@/lib/modules/contracts'
import { getCustomer, listAddresses } from '@/lib/modules/customers'
import { currentCall } from '@/lib/next/current-call'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('checkout.shop.title')

export default async function CheckoutPage() {
  const [{ ctx, href }, visitor, t] = await Promise.all([
    shop(),
    currentCall(),
    getTranslations('checkout.shop'),
  ])
  const { actor } = visitor.ctx
  const [customer, saved] =
    actor.kind === 'customer'
      ? await Promise.all([getCustomer(visitor.ctx, actor.id), listAddresses(visitor.ctx as StoreContext)])
      : []
  const quote = await read(getQuote, {
    session_id: 'current',
    shipping_address: saved?.[0],
    lenient: true,
  }).catch(async (error: unknown) => {
    if (!isAppError(error)) throw error
    // Back from the provider's page, the cart has become an order. Anything else, the cart page explains.
    const unpaid = error.code === 'CART_EMPTY' && (await read(getUnpaidOrder, {})).access_key
    redirect(href(unpaid ? `/orders/${unpaid}` : '/cart'))
  })
  return (
    <ShopPage title={t('title')}>
      <CheckoutForm
        initialQuote={quote}
        email={customer?.email}
        countries={countryOptions(ctx.language)}
        blank={{
          country: ctx.store.country,
          first_name: customer?.firstName,
          last_name: customer?.lastName,
          phone: customer?.phone,
        }}
        saved={saved}
        legal={<StorefrontSlot slot={legalLinks} props={{}} />}
      />
    </ShopPage>
  )
}
