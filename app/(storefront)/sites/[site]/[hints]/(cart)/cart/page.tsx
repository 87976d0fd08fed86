import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopPage, TEXT_LINK } from '@/components/storefront/shop-page'
import { getCart } from '@/lib/modules/cart/api/storefront'
import { CartContents } from '@/lib/modules/cart/components/cart-contents'
import { cartSetting } from '@/lib/modules/cart/components/cart-setting'
import { titled } from '@/lib/next/page-text'
import { read } from '@/lib/next/read'

export const generateMetadata = titled('cart.shop.title')

export default async function CartPage() {
  const [cart, setting, t] = await Promise.all([
    read(getCart, { session_id: 'current' }),
    cartSetting(),
    getTranslations('cart.shop'),
  ])
  return (
    <ShopPage title={t('title')}>
      <CartContents initial={cart} {...setting}>
        <ShopLink to="/products" className={`${TEXT_LINK} mx-auto mt-1 py-3 text-sm`}>
          {t('continue')}
        </ShopLink>
      </CartContents>
    </ShopPage>
  )
}
