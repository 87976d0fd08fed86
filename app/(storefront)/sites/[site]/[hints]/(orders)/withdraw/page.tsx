import { getTranslations } from 'next-intl/server'
import { ShopPage } from '@/components/storefront/shop-page'
import { getOrderByKey, withdraw } from '@/lib/modules/orders/api/storefront'
import { WithdrawalForm } from '@/lib/modules/orders/components/shop/withdrawal-form'
import { titled } from '@/lib/next/page-text'
import { type PageProps, read, requireAccess } from '@/lib/next/read'

export const generateMetadata = titled('orders.shop.withdrawal.title')

export default async function WithdrawalPage({ searchParams }: PageProps) {
  await requireAccess(withdraw)
  const [{ order: key }, t] = await Promise.all([searchParams, getTranslations('orders.shop.withdrawal')])
  const order = typeof key === 'string' ? await read(getOrderByKey, { access_key: key }) : undefined
  return (
    <ShopPage title={t('title')} text={t('text')} width="narrow">
      <WithdrawalForm
        known={{ name: order?.customer_name, order_number: order?.order_number, email: order?.email }}
      />
    </ShopPage>
  )
}
