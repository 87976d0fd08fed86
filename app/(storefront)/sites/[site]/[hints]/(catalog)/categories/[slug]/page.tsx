import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { MissingPage, missingMetadata } from '@/components/storefront/missing-page'
import { getCategoryBySlug } from '@/lib/modules/catalog/api/storefront'
import { listingMetadata } from '@/lib/modules/catalog/components/shop/listing-metadata'
import { ProductListing } from '@/lib/modules/catalog/components/shop/product-listing'
import { findPublic, type PageProps, shop } from '@/lib/next/read'
import { withQuery } from '@/lib/routing/links'

const categoryOf = cache((slug: string) => findPublic(getCategoryBySlug, { slug }))

export async function generateMetadata({ params, searchParams }: PageProps<'slug'>) {
  const category = await categoryOf((await params).slug)
  return category ? listingMetadata(searchParams, category) : missingMetadata()
}

export default async function CategoryPage({ params, searchParams }: PageProps<'slug'>) {
  const { slug } = await params
  const category = await categoryOf(slug)
  if (!category) return <MissingPage slug={slug} />
  if (category.slug !== slug)
    permanentRedirect((await shop()).href(withQuery(`/categories/${category.slug}`, await searchParams)))
  return <ProductListing category={category} searchParams={searchParams} />
}
