import type { ProductView } from '../../shapes'

/** Up to here the page says how many are left. */
const FEW = 5

/** What the product page's scripts get. It holds no higher stock figure, as the page stays cached while that changes. */
export const offeredProduct = ({ title, slug, currency, images, variants }: ProductView) => ({
  title,
  slug,
  currency,
  images: images.map(({ file_name, is_primary, ...image }) => image),
  variants: variants.map((variant) => ({
    id: variant.id,
    title: variant.title,
    sku: variant.sku,
    options: variant.options,
    image_id: variant.image_id,
    price: variant.price,
    sale_price: variant.sale_price,
    reference_price: variant.reference_price,
    unit_price: variant.unit_price,
    inStock: variant.available_inventory > 0,
    fewLeft: variant.available_inventory <= FEW ? variant.available_inventory : null,
  })),
})

export type OfferedProduct = ReturnType<typeof offeredProduct>
export type OfferedVariant = OfferedProduct['variants'][number]
