import { notFound } from 'next/navigation'
import { cache } from 'react'
import { listCategories } from '@/lib/modules/catalog/api/storefront'
import { ProductListing } from '@/lib/modules/catalog/components/shop/product-listing'
import { flattenCategories } from '@/lib/modules/catalog/services/categories'
import { type PageProps, readPublic } from '@/lib/next/read'

const categoryOf = cache(async (slug: string) => {
  const { categories } = await readPublic(listCategories, {})
  return flattenCategories(categories).find((category) => category.slug === slug) ?? notFound()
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
