import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { providersOf } from '@/lib/kernel/providers'
import { getCart } from '@/lib/modules/cart/api/storefront'
import { CartContents } from '@/lib/modules/cart/components/cart-contents'
import { checkoutPath } from '@/lib/modules/contracts'
import { titled } from '@/lib/next/page-text'
import { read, shop } from '@/lib/next/read'

export const generateMetadata = titled('cart.shop.title')

export default async function CartPage() {
  const [cart, { ctx }, t] = await Promise.all([
    read(getCart, { session_id: 'current' }),
    shop(),
    getTranslations('cart.shop'),
  ])
  return (
    <ShopPage title={t('title')} width="medium">
      <CartContents cart={cart} checkoutPath={providersOf(ctx, checkoutPath)[0]} />
    </ShopPage>
  )
}
