import { getTranslations } from 'next-intl/server'
import { ShopLink } from '@/components/storefront/shop-context'
import { accountSections, footerLinks } from '@/lib/modules/contracts'
import { read } from '@/lib/next/read'
import { listOrders } from '../api/storefront'
import { LatestOrders } from '../components/shop/order-history'

export default [
  accountSections.fill(async () => <LatestOrders {...(await read(listOrders, { limit: 3 }))} />),
  footerLinks.fill(async () => (
    <ShopLink to="/withdraw" className="py-2 font-medium underline underline-offset-4">
      {(await getTranslations('orders.shop.withdrawal'))('button')}
    </ShopLink>
  )),
]
