import { getTranslations } from 'next-intl/server'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/formatted'
import { orderPanels, storeWidgets } from '@/lib/modules/contracts'
import { readIfAllowed } from '@/lib/next/read'
import { listInvoices } from '../api/store'
import { InvoiceFiles } from '../components/invoice-table'
import { MissingDetails } from '../components/invoices-header'

async function invoicesOfOrder({ orderId }: { orderId: number }) {
  const [list, t] = await Promise.all([
    readIfAllowed(listInvoices, { order_id: orderId, sort: 'created_at' }),
    getTranslations('invoices'),
  ])
  if (!list?.total) return null
  return (
    <Card title={t('menu.invoices')}>
      <ul className="flex flex-col gap-3 text-sm">
        {list.invoices.map((invoice) => (
          <li key={invoice.id} className="flex flex-wrap items-center justify-between gap-x-2">
            <span>
              <span className="block font-medium">{invoice.number}</span>
              <span className="text-[0.8125rem] text-muted">
                {t(`shop.types.${invoice.type}`)} ·{' '}
                <Money amount={invoice.total} currency={invoice.currency} />
              </span>
            </span>
            <InvoiceFiles invoice={invoice} />
          </li>
        ))}
      </ul>
    </Card>
  )
}

export default [orderPanels.fill(invoicesOfOrder), storeWidgets.fill(() => MissingDetails(), 5)]
