import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { getCategoryBySlug } from '@/lib/modules/catalog/api/storefront'
import { ProductListing } from '@/lib/modules/catalog/components/shop/product-listing'
import { type PageProps, readPublic, shop } from '@/lib/next/read'

const categoryOf = cache(async (slug: string) => {
  const category = await readPublic(getCategoryBySlug, { slug })
  return category.slug === slug
    ? category
    : permanentRedirect((await shop()).href(`/categories/${category.slug}`))
})

export async function generateMetadata({ params }: PageProps<'slug'>) {
  return { title: (await categoryOf((await params).slug)).name }
}

export default async function CategoryPage({ params, searchParams }: PageProps<'slug'>) {
  const { name, slug } = await categoryOf((await params).slug)
  return (
    <ProductListing title={name} path={`/categories/${slug}`} category={slug} searchParams={searchParams} />
  )
}
