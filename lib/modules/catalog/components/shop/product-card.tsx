import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopImage } from '@/components/storefront/shop-image'
import { LONG_WORDS } from '@/components/storefront/shop-page'
import { classes } from '@/components/ui/classes'
import { excerpt } from '@/lib/i18n/excerpt'
import { pricesDiffer } from '../../services/present-product'
import type { ProductView } from '../../shapes'
import { Price } from './price'

const SIZES = '(min-width: 1280px) 300px, (min-width: 768px) 33vw, 45vw'

interface ProductCardProps {
  product: ProductView
  eager: boolean
  /** On a listing page, where the cellar preset sets a few words beside the picture, as a wine list does. */
  listed: boolean
}

export function ProductCard({ product, eager, listed }: ProductCardProps) {
  const t = useTranslations('catalog.shop')
  const soldOut = product.availability === 'out of stock'
  const [image, second] = product.images
  return (
    <ShopLink
      to={`/products/${product.slug}`}
      className={classes(
        'group relative block h-full studio:-outline-offset-2',
        listed
          ? 'cellar:grid cellar:grid-cols-[36%_1fr] cellar:items-center cellar:gap-5 sm:cellar:gap-8'
          : 'cellar:text-center',
      )}
    >
      <div className="relative aspect-[4/5] overflow-hidden rounded-card">
        <ShopImage
          {...{ image, eager }}
          alt=""
          sizes={SIZES}
          className="size-full object-cover transition-transform duration-700 motion-safe:group-hover:scale-104"
        />
        {/* A lazy picture that is not displayed is not loaded, so this costs nothing until it is pointed at. */}
        {second && (
          <ShopImage
            image={second}
            alt=""
            sizes={SIZES}
            className="absolute inset-0 hidden size-full bg-transparent object-cover transition-opacity duration-500 group-hover:block starting:opacity-0"
          />
        )}
      </div>
      <div className={classes('mt-4 min-w-0', listed && 'cellar:mt-0 studio:m-3 sm:studio:m-4')}>
        <p
          className={classes(
            'leading-snug cellar:font-display cellar:text-lg studio:font-bold',
            LONG_WORDS,
            listed && 'sm:cellar:text-2xl',
          )}
        >
          {product.title}
        </p>
        {listed && product.description && (
          <p
            aria-hidden
            className="mt-2 mb-3 hidden text-sm leading-relaxed text-muted cellar:line-clamp-2 sm:cellar:line-clamp-3"
          >
            {excerpt(product.description, 140)}
          </p>
        )}
        <p className={classes('mt-1 text-sm text-muted', listed && 'cellar:text-base cellar:text-ink')}>
          <Price {...product} from={pricesDiffer(product)} />
        </p>
      </div>
      {(soldOut || product.reference_price !== null) && (
        <span
          className={classes(
            'absolute top-3 left-3 rounded-control px-2.5 py-1 text-xs font-medium',
            soldOut ? 'bg-ink text-canvas' : 'bg-accent text-on-accent',
          )}
        >
          {t(soldOut ? 'sold_out' : 'sale')}
        </span>
      )}
    </ShopLink>
  )
}
