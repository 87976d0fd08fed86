import { classes } from '@/components/ui/classes'
import type { ProductView } from '../../shapes'
import { ProductCard } from './product-card'

const FIRST_ROW = 4

const ROWS = 'gap-x-4 gap-y-10 sm:gap-x-6 md:grid-cols-3 lg:grid-cols-4 studio:gap-x-3'

/** Three columns beside the filters; a wine list of two; a ruled sheet of four. */
const LISTING = classes(
  'atelier:gap-x-4 atelier:gap-y-10 sm:atelier:gap-x-6 md:atelier:grid-cols-3',
  'cellar:grid-cols-1 cellar:gap-x-14 cellar:gap-y-6 md:cellar:grid-cols-2 md:cellar:gap-y-10',
  'studio:gap-px studio:px-px studio:*:ring-1 studio:*:ring-ink md:studio:grid-cols-3 lg:studio:grid-cols-4',
)

interface ProductGridProps {
  products: ProductView[]
  /** For a grid that is visible without scrolling. */
  eager?: boolean
  /** The main content of a listing page, which each preset lays out in its own way. */
  listed?: boolean
}

export function ProductGrid({ products, eager = false, listed = false }: ProductGridProps) {
  return (
    <ul className={classes('grid grid-cols-2', listed ? LISTING : ROWS)}>
      {products.map((product, index) => (
        <li key={product.id} className="min-w-0">
          <ProductCard product={product} eager={eager && index < FIRST_ROW} listed={listed} />
        </li>
      ))}
    </ul>
  )
}
