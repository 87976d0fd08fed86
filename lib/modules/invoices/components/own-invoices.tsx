import { Download, ReceiptText } from 'lucide-react'
import { useTranslations } from 'next-intl'
import { NothingYet, PANEL } from '@/components/account/shop-parts'
import { ShopLink } from '@/components/storefront/shop-context'
import { TEXT_LINK } from '@/components/storefront/shop-page'
import { buttonClasses } from '@/components/ui/button'
import { Money, Time } from '@/components/ui/formatted'
import type { OutputOf } from '@/lib/operations/operation'
import type { listInvoices } from '../api/storefront'

export function OwnInvoices({ invoices }: Pick<OutputOf<typeof listInvoices>, 'invoices'>) {
  const t = useTranslations('invoices')
  if (invoices.length === 0)
    return <NothingYet icon={<ReceiptText />} title={t('account.empty')} text={t('account.empty_text')} />
  return (
    <ul className={`${PANEL} divide-y text-sm`}>
      {invoices.map(({ id, type, number, total, currency, created_at, ...invoice }) => (
        <li
          key={id}
          className="grid grid-cols-[1fr_auto] items-center gap-x-6 gap-y-3 p-4 sm:grid-cols-[1fr_auto_auto] sm:p-5"
        >
          <div className="min-w-0">
            <p className="text-base font-medium">
              {t(`shop.types.${type}`)} <span className="whitespace-nowrap">{number}</span>
            </p>
            <p className="text-muted">
              <Time value={created_at} /> ·{' '}
              <ShopLink
                to={`/orders/${invoice.order_access_key}`}
                className={`${TEXT_LINK} inline-block py-0.5`}
              >
                {invoice.order_number}
              </ShopLink>
            </p>
          </div>
          <p className="font-medium max-sm:self-start max-sm:pt-0.5">
            <Money amount={type === 'credit_note' ? -total : total} currency={currency} />
          </p>
          <div className="flex gap-1.5 max-sm:col-span-full">
            <a href={invoice.pdf_url} className={buttonClasses({ size: 'small' })}>
              <Download />
              PDF<span className="sr-only"> {number}</span>
            </a>
            <a href={invoice.ubl_url} className={buttonClasses({ size: 'small', variant: 'ghost' })}>
              {t('shop.ubl')}
              <span className="sr-only"> {number}</span>
            </a>
          </div>
        </li>
      ))}
    </ul>
  )
}
