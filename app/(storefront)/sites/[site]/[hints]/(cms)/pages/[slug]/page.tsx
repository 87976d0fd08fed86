import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { getContentPage } from '@/lib/modules/cms/api/storefront-pages'
import { PageArticle, summaryOf } from '@/lib/modules/cms/components/pages/page-article'
import { type PageProps, readPublic, shop } from '@/lib/next/read'
import { shopMetadata } from '@/lib/next/shop-metadata'

const pageAt = cache(async (slug: string) => {
  const page = await readPublic(getContentPage, { slug })
  return page.slug === slug ? page : permanentRedirect((await shop()).href(`/pages/${page.slug}`))
})

export async function generateMetadata({ params }: PageProps<'slug'>) {
  const page = await pageAt((await params).slug)
  return shopMetadata({ path: `/pages/${page.slug}`, title: page.title, description: summaryOf(page) })
}

export default async function ContentPage({ params }: PageProps<'slug'>) {
  const [page, { href }] = await Promise.all([pageAt((await params).slug), shop()])
  return (
    <div className="shop-width pt-10 sm:pt-16">
      <PageArticle page={page} href={href} headingClass="heading" />
    </div>
  )
}
