import { FileText } from 'lucide-react'
import { getTranslations } from 'next-intl/server'
import { FileRow, OrderSection } from '@/components/storefront/order-section'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { Money, Time } from '@/components/ui/formatted'
import { orderSections } from '@/lib/modules/contracts'
import { read } from '@/lib/next/read'
import { listOrderInvoices } from '../api/storefront'

export default [
  orderSections.fill(async ({ accessKey }) => {
    const [{ invoices }, t] = await Promise.all([
      read(listOrderInvoices, { access_key: accessKey }),
      getTranslations('invoices.shop'),
    ])
    if (invoices.length === 0) return null
    return (
      <OrderSection title={t('title')}>
        {invoices.map(({ id, type, number, total, currency, created_at }) => {
          const path = `/api/v1/storefront/orders/by-key/${accessKey}/invoices/${id}`
          return (
            <FileRow
              key={id}
              icon={<FileText />}
              href={`${path}/pdf`}
              name={`${t(`types.${type}`)} ${number}`}
            >
              <Time value={created_at} /> · <Money amount={total} currency={currency} /> ·{' '}
              <a href={`${path}/ubl`} className={`${TEXT_LINK} inline-block py-1`}>
                {t('ubl')}
              </a>
            </FileRow>
          )
        })}
      </OrderSection>
    )
  }),
]
