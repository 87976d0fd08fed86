import { getTranslations } from 'next-intl/server'
import { Breadcrumbs } from '@/components/storefront/breadcrumbs'
import { JsonLd } from '@/components/storefront/json-ld'
import { LONG_WORDS } from '@/components/storefront/shop-page'
import { classes } from '@/components/ui/classes'
import { productActions, productPurchase } from '@/lib/modules/contracts'
import { shop } from '@/lib/next/read'
import { shopAddresses } from '@/lib/next/shop-metadata'
import { StorefrontSlot } from '@/lib/next/storefront-slot'
import { categoryTrail } from '../../services/categories'
import type { ProductView } from '../../shapes'
import { offeredProduct } from './offered-product'
import { ProductGallery } from './product-gallery'
import { ProductOffer } from './product-offer'
import { ProductSection } from './product-section'
import { productsToSuggest } from './products-to-suggest'
import { SafetyInformation } from './safety-information'
import { categoryLink, shopCategories } from './shop-categories'
import { productData } from './structured-data'
import { VariantChoice } from './variant-choice'

const FORM_ID = 'purchase'

const SHORT_TITLE = 40

// Atelier: pictures beside the rest. Cellar: the picture between the story and the offer. Studio: a poster's title over both.
const LAYOUT = classes(
  "mt-2 grid grid-cols-1 items-start gap-x-10 *:min-w-0 [grid-template-areas:'pictures'_'title'_'offer'_'text'] sm:mt-5",
  "md:grid-cols-2 md:grid-rows-[auto_auto_1fr] md:[grid-template-areas:'pictures_title'_'pictures_offer'_'pictures_text']",
  'lg:atelier:grid-cols-[7fr_5fr] lg:atelier:gap-x-20',
  "xl:cellar:grid-cols-[3fr_4fr_3fr] xl:cellar:grid-rows-[auto_1fr] xl:cellar:gap-x-14 xl:cellar:[grid-template-areas:'title_pictures_offer'_'text_pictures_offer']",
  "studio:[grid-template-areas:'title'_'pictures'_'offer'_'text'] md:studio:[grid-template-areas:'title_title'_'pictures_offer'_'pictures_text'] lg:studio:grid-cols-[2fr_1fr] lg:studio:gap-x-6",
)

export async function ProductDetail({ product, variantId }: { product: ProductView; variantId: number }) {
  const [{ ctx }, tree, addresses, t] = await Promise.all([
    shop(),
    shopCategories(),
    shopAddresses(),
    getTranslations('catalog.shop'),
  ])
  const [trail = []] = product.category_ids
    .map((id) => categoryTrail(tree, id))
    .sort((a, b) => b.length - a.length)
  const shelves =
    trail.length > 0 ? trail.map(categoryLink) : [{ name: t('all_products'), path: '/products' }]
  const related = await productsToSuggest(
    trail.toReversed().map(({ slug }) => ({ category: slug })),
    product.id,
  )
  const purchase = {
    formId: FORM_ID,
    productId: product.id,
    minQuantity: product.min_quantity,
    maxQuantity: product.max_quantity,
  }
  return (
    <VariantChoice key={product.id} product={offeredProduct(product)} initialId={variantId} formId={FORM_ID}>
      <div className="shop-width pt-3 sm:pt-6">
        <Breadcrumbs
          trail={[...shelves, { name: product.title, path: `/products/${product.slug}` }]}
          className="cellar:justify-center"
        />
        <div className={LAYOUT}>
          <div className="mt-7 [grid-area:title] md:mt-4 xl:cellar:mt-14 studio:mt-1 studio:mb-6 md:studio:mb-8">
            {product.brand && (
              <p className="mb-3 text-xs tracking-[0.14em] text-muted uppercase cellar:text-accent">
                {product.brand}
              </p>
            )}
            <h1
              className={classes(
                'heading studio:uppercase',
                LONG_WORDS,
                product.title.length > SHORT_TITLE
                  ? 'text-3xl lg:studio:text-5xl'
                  : 'text-4xl lg:text-5xl xl:cellar:text-[2.5rem] lg:studio:text-7xl',
              )}
            >
              {product.title}
            </h1>
          </div>
          <div className="[grid-area:pictures] md:not-studio:sticky md:not-studio:top-36">
            <ProductGallery />
          </div>
          <div className="mt-5 [grid-area:offer] xl:cellar:mt-14 xl:cellar:border xl:cellar:bg-surface xl:cellar:p-8 md:studio:mt-0 md:studio:border md:studio:border-ink md:studio:p-6">
            <ProductOffer pricesIncludeTax={ctx.store.pricesIncludeTax} formId={FORM_ID}>
              <StorefrontSlot slot={productPurchase} props={purchase} />
              <StorefrontSlot slot={productActions} props={{ productId: product.id }} />
            </ProductOffer>
          </div>
          <div className="[grid-area:text]">
            {product.condition !== 'new' && (
              <p className="mt-6 text-sm">
                {t('condition', { condition: t(`conditions.${product.condition}`) })}
              </p>
            )}
            {product.description_html && (
              <div
                className="rich-text mt-8 border-t pt-8 leading-relaxed text-muted md:studio:border-0 md:studio:pt-0"
                // biome-ignore lint/security/noDangerouslySetInnerHtml: it was cleaned when it was saved
                dangerouslySetInnerHTML={{ __html: product.description_html }}
              />
            )}
            <SafetyInformation product={product} />
          </div>
        </div>
      </div>
      <ProductSection title={t('related')} products={related} path={shelves.at(-1)?.path} />
      <JsonLd data={productData(product, { ...addresses, store: ctx.store, categories: trail })} />
    </VariantChoice>
  )
}
