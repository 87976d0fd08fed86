import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { MissingPage, missingMetadata } from '@/components/storefront/missing-page'
import { getProductBySlug } from '@/lib/modules/catalog/api/storefront'
import { ProductDetail } from '@/lib/modules/catalog/components/shop/product-detail'
import { findPublic, type PageProps, shop } from '@/lib/next/read'
import { shopMetadata } from '@/lib/next/shop-metadata'
import { withQuery } from '@/lib/routing/links'

const productOf = cache((slug: string) => findPublic(getProductBySlug, { slug }))

export async function generateMetadata({ params }: PageProps<'slug'>) {
  const product = await productOf((await params).slug)
  if (!product) return missingMetadata()
  return shopMetadata({
    path: `/products/${product.slug}`,
    title: product.seo_title ?? product.title,
    description: product.seo_description ?? product.description ?? product.title,
    image: product.images[0],
  })
}

export default async function ProductPage({ params, searchParams }: PageProps<'slug'>) {
  const [{ slug }, query] = await Promise.all([params, searchParams])
  const product = await productOf(slug)
  if (!product) return <MissingPage slug={slug} />
  if (product.slug !== slug)
    permanentRedirect((await shop()).href(withQuery(`/products/${product.slug}`, query)))
  return <ProductDetail product={product} variantId={Number(query.variant)} />
}
