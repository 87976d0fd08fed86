import { useTranslations } from 'next-intl'
import { Money } from '@/components/ui/formatted'
import type { ProductView } from '../../shapes'

interface PriceProps
  extends Pick<ProductView, 'price' | 'sale_price' | 'reference_price' | 'unit_price' | 'currency'> {
  /** When other variants cost more. */
  from?: boolean
}

/** A reduction is shown against the lowest price of the 30 days before it, and not at all if there is none. */
export function Price({ price, sale_price, reference_price, unit_price, currency, from }: PriceProps) {
  const t = useTranslations('catalog.shop')
  const isReduced = reference_price !== null
  return (
    <span className="inline-flex flex-wrap items-baseline gap-x-2">
      <span className={isReduced ? 'text-accent' : ''}>
        {isReduced && <span className="sr-only">{t('sale_price')} </span>}
        {from && `${t('from')} `}
        <Money amount={sale_price ?? price} currency={currency} />
      </span>
      {isReduced && (
        <s title={t('reference_price')} className="text-[max(0.8rem,0.7em)] font-normal text-muted">
          <span className="sr-only">{t('reference_price')} </span>
          <Money amount={reference_price} currency={currency} />
        </s>
      )}
      {unit_price && (
        <span className="font-sans text-[max(0.75rem,0.5em)] font-normal text-muted">
          <Money amount={unit_price.amount} currency={currency} /> / {unit_price.unit.replace('2', '²')}
        </span>
      )}
    </span>
  )
}
