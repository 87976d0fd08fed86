import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { MissingPage, missingMetadata } from '@/components/storefront/missing-page'
import { getContentPage } from '@/lib/modules/cms/api/storefront-pages'
import { PageArticle, summaryOf } from '@/lib/modules/cms/components/pages/page-article'
import { findPublic, type PageProps, shop } from '@/lib/next/read'
import { shopMetadata } from '@/lib/next/shop-metadata'
import { withQuery } from '@/lib/routing/links'

const pageAt = cache((slug: string) => findPublic(getContentPage, { slug }))

export async function generateMetadata({ params }: PageProps<'slug'>) {
  const page = await pageAt((await params).slug)
  if (!page) return missingMetadata()
  return shopMetadata({ path: `/pages/${page.slug}`, title: page.title, description: summaryOf(page) })
}

export default async function ContentPage({ params, searchParams }: PageProps<'slug'>) {
  const { slug } = await params
  const [page, { href }] = await Promise.all([pageAt(slug), shop()])
  if (!page) return <MissingPage slug={slug} />
  if (page.slug !== slug) permanentRedirect(href(withQuery(`/pages/${page.slug}`, await searchParams)))
  return (
    <div className="shop-width pt-10 sm:pt-16">
      <PageArticle page={page} href={href} headingClass="heading" />
    </div>
  )
}
