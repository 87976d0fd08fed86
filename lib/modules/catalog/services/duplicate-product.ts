import { translate } from '@/lib/i18n/translate'
import type { StoreContext } from '@/lib/kernel/context'
import { asStored, createProduct } from './save-product'

/** A draft with the same texts, pictures and prices. SKUs, barcodes and stock name real goods, so they stay behind. */
export async function duplicateProduct(ctx: StoreContext, id: number) {
  const { slug, sku, price, sale_price, variants, images, translations, ...source } = await asStored(ctx, id)
  const title = translate(ctx.store.defaultLanguage, 'catalog.copy_of', {
    title: source.title.slice(0, 280).toWellFormed(),
  })
  return createProduct(ctx, {
    ...source,
    title,
    translations,
    is_active: false,
    image_ids: images.map((image) => image.id),
    variants: variants.map(({ id, sku, gtin, ...variant }) => variant),
  })
}
