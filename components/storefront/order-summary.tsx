import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { Money, useFormats } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'

/** What a quote and an order have in common. */
interface Summary {
  currency: string
  prices_include_tax: boolean
  subtotal: number
  discount_total: number
  voucher_code: string | null
  needs_shipping: boolean
  shipping_total: number
  tax_treatment: string
  total: number
  taxes: { rate: number; tax: number }[]
  items: {
    variant_id: number
    product_name: string
    variant_name: string | null
    image_url: string | null
    quantity: number
    unit_price: number
    line_total: number
  }[]
}

/** Lines and totals, shown alike at checkout, to the shopper afterwards, and to staff. */
export function OrderSummary<Order extends Summary>({
  order,
  note,
  children,
}: {
  /** Between the lines and the totals. */
  children?: ReactNode
  order: Order
  note?(item: Order['items'][number]): string
}) {
  const [t, formats] = [useTranslations('shop.totals'), useFormats()]
  const { currency } = order
  const row = (label: string, amount: number, className = '') => (
    <div key={label} className={`flex justify-between gap-4 ${className}`}>
      <dt suppressHydrationWarning>{label}</dt>
      <dd>
        <Money amount={amount} currency={currency} />
      </dd>
    </div>
  )
  const withCode = (label: string, isItsRow: boolean) =>
    isItsRow && order.voucher_code ? `${label} (${order.voucher_code})` : label
  const exemption = (['reverse_charge', 'export', 'small_business'] as const).find(
    (kind) => kind === order.tax_treatment,
  )
  const taxRows = (key: 'vat' | 'vat_included', className?: string) =>
    order.taxes
      .filter(({ rate }) => rate > 0)
      .map(({ rate, tax }) => row(t(key, { rate: formats.percent(rate) }), tax, className))

  return (
    <div className="text-sm">
      <ul className="flex flex-col gap-4">
        {order.items.map((item) => (
          <li key={item.variant_id} className="flex items-center gap-4">
            <Thumbnail src={item.image_url} className="size-14" />
            <div className="min-w-0 flex-1">
              <p className="font-medium">{item.product_name}</p>
              <p className="text-muted">{[item.variant_name, note?.(item)].filter(Boolean).join(' · ')}</p>
              <p className="text-muted">
                {item.quantity} × <Money amount={item.unit_price} currency={currency} />
              </p>
            </div>
            <Money amount={item.line_total} currency={currency} />
          </li>
        ))}
      </ul>
      {children && <div className="mt-5 border-t pt-5">{children}</div>}
      <dl className="mt-5 flex flex-col gap-2 border-t pt-5">
        {row(t('subtotal'), order.subtotal)}
        {order.discount_total > 0 && row(withCode(t('discount'), true), -order.discount_total)}
        {order.needs_shipping &&
          row(withCode(t('shipping'), order.discount_total === 0), order.shipping_total)}
        {!order.prices_include_tax && taxRows('vat')}
        {row(t('total'), order.total, 'mt-2 text-lg font-semibold')}
        {order.prices_include_tax && taxRows('vat_included', 'text-muted')}
      </dl>
      {exemption && <p className="mt-2 text-muted">{t(exemption)}</p>}
    </div>
  )
}
