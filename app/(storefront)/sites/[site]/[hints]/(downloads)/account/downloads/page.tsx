import { getTranslations } from 'next-intl/server'
import { Pager } from '@/components/account/shop-parts'
import { accountFrame } from '@/lib/modules/contracts'
import { listDownloads } from '@/lib/modules/downloads/api/storefront'
import { OwnDownloads } from '@/lib/modules/downloads/components/own-downloads'
import { titled } from '@/lib/next/page-text'
import { type PageProps, readList } from '@/lib/next/read'
import { StorefrontSlot } from '@/lib/next/storefront-slot'

export const generateMetadata = titled('downloads.shop.title')

const PATH = '/account/downloads'

export default async function OwnDownloadsPage({ searchParams }: PageProps) {
  const [{ downloads, ...page }, t] = await Promise.all([
    readList(listDownloads, searchParams),
    getTranslations('downloads'),
  ])
  const children = (
    <>
      <OwnDownloads downloads={downloads} />
      <Pager path={PATH} page={page} />
    </>
  )
  return <StorefrontSlot slot={accountFrame} props={{ path: PATH, title: t('shop.title'), children }} />
}
