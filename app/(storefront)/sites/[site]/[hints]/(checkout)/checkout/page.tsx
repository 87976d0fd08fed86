import { redirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { countryOptions } from '@/lib/i18n/countries'
import { isAppError } from '@/lib/kernel/errors'
import { getQuote } from '@/lib/modules/checkout/api/storefront'
import { CheckoutForm } from '@/lib/modules/checkout/components/checkout-form'
import { getCustomer } from '@/lib/modules/customers'
import { currentCall } from '@/lib/next/current-call'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'

export const generateMetadata = titled('checkout.shop.title')

export default async function CheckoutPage() {
  const [{ ctx, href }, visitor, t] = await Promise.all([
    shop(),
    currentCall(),
    getTranslations('checkout.shop'),
  ])
  const quote = await read(getQuote, { session_id: 'current' }).catch((error: unknown) => {
    // Empty, or something in it cannot be ordered: the cart page says which.
    if (isAppError(error)) redirect(href('/cart'))
    throw error
  })
  const { actor } = visitor.ctx
  const customer = actor.kind === 'customer' ? await getCustomer(visitor.ctx, actor.id) : undefined
  return (
    <ShopPage title={t('title')}>
      <CheckoutForm
        initialQuote={quote}
        countries={countryOptions(ctx.language)}
        storeCountry={ctx.store.country}
        customer={
          customer && {
            email: customer.email,
            first_name: customer.firstName,
            last_name: customer.lastName,
            phone: customer.phone,
          }
        }
      />
    </ShopPage>
  )
}
