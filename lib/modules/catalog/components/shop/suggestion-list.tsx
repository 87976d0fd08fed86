import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { Money } from '@/components/ui/formatted'
import { Thumbnail } from '@/components/ui/thumbnail'
import type { Suggestion } from '../../search/shapes'

const PANEL = 'absolute inset-x-0 top-full z-20 mt-2 rounded-card border bg-surface text-left shadow-xl'

interface SuggestionListProps {
  id: string
  suggestions: Suggestion[]
  total: number
  /** Of each suggestion, and then of all results. */
  paths: string[]
  active: number
  onChoose(): void
}

export function SuggestionList({ id, suggestions, total, paths, active, onChoose }: SuggestionListProps) {
  const t = useTranslations('catalog.shop')
  if (total === 0) return <p className={`${PANEL} p-5 text-sm text-muted`}>{t('no_match')}</p>
  return (
    // The focus stays in the field, which would otherwise close the list before the click lands.
    <div
      id={id}
      role="listbox"
      tabIndex={-1}
      aria-label={t('suggestions')}
      onMouseDown={(event) => event.preventDefault()}
      className={`${PANEL} max-h-[65dvh] overflow-y-auto p-2`}
    >
      {paths.map((path, index) => {
        const product = suggestions[index]
        return (
          <ShopLink
            key={path}
            to={path}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            tabIndex={-1}
            onClick={onChoose}
            className="flex min-h-11 items-center gap-4 rounded-control p-2 text-sm -outline-offset-2 outline-accent hover:bg-sunken aria-selected:bg-sunken aria-selected:outline-2"
          >
            {product ? (
              <>
                <Thumbnail src={product.image_url} className="h-14 w-11" />
                <span className="line-clamp-2 min-w-0 flex-1 font-medium">{product.title}</span>
                <span className="text-muted">
                  {product.prices_differ && `${t('from')} `}
                  <Money amount={product.sale_price ?? product.price} currency={product.currency} />
                </span>
              </>
            ) : (
              <span className="mx-auto font-medium text-accent">{t('all_results', { count: total })}</span>
            )}
          </ShopLink>
        )
      })}
    </div>
  )
}
