import { useTranslations } from 'next-intl'
import { Money } from '@/components/ui/formatted'

interface PriceProps {
  price: number
  sale_price: number | null
  currency: string
  /** When other variants cost more. */
  from?: boolean
}

export function Price({ price, sale_price, currency, from }: PriceProps) {
  const t = useTranslations('catalog.shop')
  const onSale = sale_price !== null
  return (
    <span className="inline-flex flex-wrap items-baseline gap-x-2">
      <span className={onSale ? 'text-accent' : ''}>
        {onSale && <span className="sr-only">{t('sale_price')} </span>}
        {from && `${t('from')} `}
        <Money amount={sale_price ?? price} currency={currency} />
      </span>
      {onSale && (
        <s className="text-[0.9em] text-muted">
          <span className="sr-only">{t('regular_price')} </span>
          <Money amount={price} currency={currency} />
        </s>
      )}
    </span>
  )
}
