import { permanentRedirect } from 'next/navigation'
import { getTranslations } from 'next-intl/server'
import { cache } from 'react'
import { getProductBySlug, listProducts } from '@/lib/modules/catalog/api/storefront'
import { ProductOffer } from '@/lib/modules/catalog/components/shop/product-offer'
import { ProductSection } from '@/lib/modules/catalog/components/shop/product-section'
import { SafetyInformation } from '@/lib/modules/catalog/components/shop/safety-information'
import { ProductPictures, VariantChoice } from '@/lib/modules/catalog/components/shop/variant-choice'
import { productActions, productPurchase } from '@/lib/modules/contracts'
import { type PageProps, readPublic, shop } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

const FORM_ID = 'purchase'

const productOf = cache(async (slug: string) => {
  const product = await readPublic(getProductBySlug, { slug })
  return product.slug === slug ? product : permanentRedirect((await shop()).href(`/products/${product.slug}`))
})

export async function generateMetadata({ params }: PageProps<'slug'>) {
  const { title, description, seo_title, seo_description } = await productOf((await params).slug)
  return { title: seo_title ?? title, description: seo_description ?? description?.slice(0, 160) }
}

export default async function ProductPage({ params }: PageProps<'slug'>) {
  const [product, { ctx }, t] = await Promise.all([
    productOf((await params).slug),
    shop(),
    getTranslations('catalog.shop'),
  ])
  const { products: related } = await readPublic(listProducts, {
    category: product.category_ids[0]?.toString(),
    limit: 5,
  })
  const purchase = {
    formId: FORM_ID,
    productId: product.id,
    minQuantity: product.min_quantity,
    maxQuantity: product.max_quantity,
  }
  return (
    <VariantChoice variants={product.variants}>
      <div className="shop-width grid grid-cols-1 items-start gap-8 pt-5 sm:pt-10 md:grid-cols-2 lg:gap-20">
        <ProductPictures images={product.images} title={product.title} />
        <div className="max-w-lg md:sticky md:top-36 md:pt-6">
          {product.brand && (
            <p className="mb-3 text-xs tracking-[0.14em] text-muted uppercase">{product.brand}</p>
          )}
          <h1 className="heading text-4xl lg:text-5xl">{product.title}</h1>
          <ProductOffer
            variants={product.variants}
            currency={product.currency}
            pricesIncludeTax={ctx.store.pricesIncludeTax}
            formId={FORM_ID}
          >
            <StorefrontSlot slot={productPurchase} props={purchase} />
            <StorefrontSlot slot={productActions} props={{ productId: product.id }} />
          </ProductOffer>
          {product.condition !== 'new' && (
            <p className="mt-6 text-sm">
              {t('condition', { condition: t(`conditions.${product.condition}`) })}
            </p>
          )}
          {product.description_html && (
            <div
              className="rich-text mt-9 border-t pt-8 leading-relaxed text-muted"
              // biome-ignore lint/security/noDangerouslySetInnerHtml: it was cleaned when it was saved
              dangerouslySetInnerHTML={{ __html: product.description_html }}
            />
          )}
          <SafetyInformation product={product} />
        </div>
      </div>
      <ProductSection
        title={t('related')}
        products={related.filter(({ id }) => id !== product.id).slice(0, 4)}
      />
    </VariantChoice>
  )
}
