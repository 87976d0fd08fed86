import { permanentRedirect } from 'next/navigation'
import { cache } from 'react'
import { getSitePage } from '@/lib/modules/cms/api/platform'
import { PageArticle, summaryOf } from '@/lib/modules/cms/components/pages/page-article'
import { currentSite, siteMetadata } from '@/lib/modules/cms/components/site/current-site'
import { type PageProps, read } from '@/lib/next/read'

const pageAt = cache(async (slug: string) => {
  const page = await read(getSitePage, { slug })
  return page.slug === slug ? page : permanentRedirect((await currentSite()).href(`/pages/${page.slug}`))
})

export async function generateMetadata({ params }: PageProps<'slug'>) {
  const [page, { name }] = await Promise.all([pageAt((await params).slug), currentSite()])
  return siteMetadata(`/pages/${page.slug}`, `${page.title} · ${name}`, summaryOf(page))
}

export default async function SitePage({ params }: PageProps<'slug'>) {
  const [page, { href }] = await Promise.all([pageAt((await params).slug), currentSite()])
  return (
    <div className="site-width py-16 sm:py-24">
      <PageArticle page={page} href={href} headingClass="site-heading" />
    </div>
  )
}
