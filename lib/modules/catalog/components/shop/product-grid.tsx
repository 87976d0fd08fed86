import { useTranslations } from 'next-intl'
import { ShopLink } from '@/components/storefront/shop-context'
import { ShopImage } from '@/components/storefront/shop-image'
import type { ProductView } from '../../shapes'
import { Price } from './price'

function ProductCard({ product, eager }: { product: ProductView; eager: boolean }) {
  const t = useTranslations('catalog.shop')
  const soldOut = product.availability === 'out of stock'
  const prices = new Set(product.variants.map((variant) => variant.sale_price ?? variant.price))
  return (
    <ShopLink to={`/products/${product.slug}`} className="group relative block cellar:text-center">
      <div className="overflow-hidden rounded-card">
        <ShopImage
          image={product.images[0]}
          alt=""
          sizes="(min-width: 1024px) 25vw, 50vw"
          eager={eager}
          className="aspect-[4/5] w-full object-cover transition-transform duration-700 group-hover:scale-104"
        />
      </div>
      <p className="mt-4 leading-snug cellar:font-display cellar:text-lg studio:font-bold">{product.title}</p>
      <p className="mt-1 text-sm text-muted">
        <Price {...product} from={prices.size > 1} />
      </p>
      {(soldOut || product.reference_price !== null) && (
        <span
          className={`absolute top-3 left-3 rounded-control px-2.5 py-1 text-xs font-medium ${soldOut ? 'bg-ink text-canvas' : 'bg-accent text-on-accent'}`}
        >
          {t(soldOut ? 'sold_out' : 'sale')}
        </span>
      )}
    </ShopLink>
  )
}

export function ProductGrid({ products, eager = false }: { products: ProductView[]; eager?: boolean }) {
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-10 sm:gap-x-6 md:grid-cols-3 lg:grid-cols-4 studio:gap-x-3">
      {products.map((product, index) => (
        <li key={product.id} className="min-w-0">
          <ProductCard product={product} eager={eager && index < 4} />
        </li>
      ))}
    </ul>
  )
}
